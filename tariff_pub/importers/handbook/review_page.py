"""The review of an import, as one page to work through: doubtful prices first, then what each bill needs."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Align, Table, TableRow, row
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import Run, Text, text
from tariff_pub.importers.handbook.drafts import Drafted
from tariff_pub.importers.handbook.review import ImportedPrice
from tariff_pub.measures.values import printed


@dataclass(frozen=True, slots=True)
class ImportFacts:
    """What was imported, and where to. `points` are about the file or the book as a whole."""

    file: str
    book: str
    effective: date
    order: str
    points: Sequence[str]


def review_page(facts: ImportFacts, documents: Sequence[Drafted], templates: Templates) -> Publication:
    """The review, in the words of `templates/import/review.md.jinja`."""
    prices = [price for document in documents for price in document.prices]
    # A doubt in a schedule bears on bills, so it comes before one in a rider or in the terms.
    ranked = sorted(documents, key=lambda each: ("schedules", "riders", "terms").index(each.folder))
    doubtful = [price for document in ranked for price in document.prices if price.doubts]
    blocks = templates.blocks(
        "import/review.md.jinja",
        facts=facts,
        documents=documents,
        schedules=[each for each in documents if each.folder == "schedules"],
        prices=prices,
        doubtful=doubtful,
        others=[price for price in prices if not price.doubts],
        worded=_worded,
        tables=_Tables({each.id: f"{each.title} ({each.id})" for each in documents}),
    )
    title = f"Review of {facts.file}"
    part = Part(tuple(blocks), landscape=True, head=text(title), page_label=templates.style.page_label)
    return Publication(title, (part,), templates.style)


def _worded(point: str) -> Text:
    """A point with the keys that it names, which messages set between backticks, in italics."""
    return text(*(Run(words, italic=bool(index % 2)) for index, words in enumerate(point.split("`"))))


@dataclass(frozen=True, slots=True)
class _Tables:
    """The tables of the review. The template calls these, and gives them their headings."""

    _titles: dict[str, str]

    def prices(self, prices: Sequence[ImportedPrice], headings: Sequence[str], unbilled: str) -> Table:
        """Prices under their documents' titles. The last column has a price's doubts, or where its unit was found."""
        rows: list[TableRow] = []
        for before, price in zip([None, *prices], prices, strict=False):
            if before is None or before.document != price.document:
                rows.append(row(self._titles[price.document], kind="group"))
            charge = text(price.label, Run(f"\n{price.id}", italic=True))
            value = "–" if price.value is None else printed(price.value)
            note = _worded(" ".join(price.doubts) or price.evidence)
            rows.append(
                row(
                    price.place.replace(" ", "\N{NO-BREAK SPACE}"),
                    charge,
                    value,
                    price.unit,
                    price.line or unbilled,
                    note,
                )
            )
        columns: tuple[Align, ...] = ("left", "left", "decimal", "left", "left", "left")
        return Table(columns, (row(*headings),), tuple(rows))
