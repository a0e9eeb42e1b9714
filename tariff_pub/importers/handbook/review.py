"""What a person must check in one drafted document: each price with its doubts, and what a bill still needs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.importers.handbook.charges.charge_words import unnumbered
from tariff_pub.importers.handbook.charges.found_charges import FoundCharges
from tariff_pub.importers.handbook.charges.price_units import MEASURE
from tariff_pub.importers.handbook.charges.prices import Price
from tariff_pub.importers.handbook.clauses import Clause, PricedTable
from tariff_pub.importers.handbook.outline import Outline
from tariff_pub.importers.handbook.particulars import dates_itself
from tariff_pub.importers.handbook.titles import DocumentName, name_cited
from tariff_pub.intake.documents.passages import Extract
from tariff_pub.intake.values.mentions import mentions
from tariff_pub.measures.values import places_of
from tariff_pub.measures.words import list_words

_CITED_RIDER = re.compile(r"\bRider [\"“]?([A-Z])\b")
_ADDITIONS = re.compile(
    r"\briders?\b|\b(?:fuel|adjustment) clause|\b(?:gas|tax|cost|rate) adjustment"
    r"|cost of (?:purchased )?gas|gas cost|commodity price",
    re.IGNORECASE,
)
_SAID_ONCE = re.compile(r"availab(?:le|ility)|applicab(?:le|ility)|eligibility|(?:net )?(?:monthly )?rate")
_PER_GAS = re.compile(rf" ?(?:[a-z]+ )?(?:per |/ ?){MEASURE}", re.IGNORECASE)
_LEADING_CODES = re.compile(r"[\w-]+")


@dataclass(frozen=True, slots=True)
class ImportedPrice:
    """One price of the file: where it stands, the figure `id` that it became, and its bill `line`, if it is billed.

    `evidence` says where its unit was found. `doubts` are empty if nothing about it is in doubt.
    """

    id: str
    document: str
    place: str
    label: str
    value: Decimal | None
    unit: str
    evidence: str
    line: str | None
    doubts: tuple[str, ...]


def doubt_lost_titles(root: Clause) -> None:
    """A schedule says once who may take it, and once what its rate is. Where either comes again, a title was missed."""
    seen: set[str] = set()
    again = ""
    for clause in root.walk():
        title = unnumbered(clause.heading.text).casefold() if clause.heading else ""
        if _SAID_ONCE.fullmatch(title):
            again = title if title in seen else again
            seen.add(title)
        for price in clause.prices if again else ():
            price.unplaced = True
            price.doubt(
                f"It follows a second “{again.title()}”, so it may belong to a schedule whose title was missed."
            )


def doubt_places(root: Clause, own: DocumentName, folder: str, names: Sequence[DocumentName]) -> None:
    """Doubts each listed price that may belong to another schedule than the one under whose heading it stands."""
    codes = {each.code for each in names if each.code and each.word != "rider"} - {own.code}
    for price in (price for clause in root.walk() for price in clause.prices if price.listed and price.unit.per):
        cited = name_cited(f"{price.label} {price.group} {price.column} {price.heading}")
        opening = _LEADING_CODES.match(unnumbered(price.label))
        code = cited.code if cited and cited.word != "rider" else opening[0] if opening and not price.tier else ""
        code = next((each for each in re.findall(r"\(([A-Z][\w-]*)[,)]", price.label) if each in codes), code)
        if code in codes and folder != "riders":
            price.doubt(f"Its words name {code}, so it may belong to that schedule.")
        elif folder == "terms" and not price.unplaced:
            price.doubt("No heading of a schedule or rider was found above it.")


def imported_prices(root: Clause, found: FoundCharges, document: str, extract: Extract) -> Iterator[ImportedPrice]:
    """Every price of a document, in reading order."""
    for price in (price for clause in root.walk() for price in clause.prices):
        name = found.id_of(price)
        yield ImportedPrice(
            f"{document}.{price.reference}",
            document,
            extract.where(price.place),
            _described(price, found.labels[name]),
            price.number,
            str(price.unit),
            price.evidence,
            found.billing[name].line or None,
            tuple(price.doubts),
        )


def _described(price: Price, label: str) -> str:
    season = price.season.name if price.season else ""
    more = (price.tier.words if price.tier else "", price.qualifier, *price.classes.values(), season)
    return ", ".join((label, *dict.fromkeys(each for each in more if each not in label)))


def bill_needs(outline: Outline, found: FoundCharges) -> Iterator[str]:
    """What a schedule lacks before its bill can be relied on. Nothing, if it bills as it stands."""
    billed = [found.charges[name] for name, each in found.billing.items() if each.line]
    if not billed:
        yield "No charge is billed. Give a `line` to each that belongs on the bill, or add those printed elsewhere."
    for name, options in found.dimensions.choices.items():
        if name in found.dimensions.defaults:
            yield f"Bills use “{options[found.dimensions.defaults[name]]}”. Later rates need an amendment."
        elif any(name in (*charge.by, *charge.only) for charge in billed):
            yield f"A bill needs --set {name}= with one of {list_words(options)}."
    reasons: dict[str, list[str]] = {}
    for name, each in found.billing.items():
        if not each.line and each.recurs:
            reasons.setdefault(each.reason, []).append(name)
    for reason, names in reasons.items():
        yield f"The bill leaves out {list_words(names)}{', in each case' * (len(names) > 1)} because {reason}."
    texts = [each.text for each in outline.body]
    if cited := sorted({code for text in texts for code in _CITED_RIDER.findall(text)}):
        yield f"The text cites Rider {', '.join(cited)}. List those that join the bill under `riders`."
    elif added := next(filter(None, map(_ADDITIONS.search, texts)), None):
        yield f"The text speaks of “{added[0]}”. The bill has no rider or adjustment until you list it under `riders`."


def document_points(
    extract: Extract, outline: Outline, root: Clause, found: FoundCharges, folder: str
) -> Iterator[str]:
    """The points about a document as a whole."""
    billed = [name for name, each in found.billing.items() if each.line]
    unbilled = [name for name in found.billing if name not in billed]
    if not any(outline.name.title.split(" (also ")[0][:20] in passage.text for passage in extract.passages):
        yield "The text gives no title, so the file's name stands in. Correct `title`."
    if folder == "schedules" and not outline.name.code:
        yield "The text gives no code for this schedule. Add `code`, and name the file for it."
    if billed:
        payers = "every customer" if folder == "schedules" else "any schedule that cites this document"
        yield f"Billed to {payers}: {', '.join(billed)}. Confirm that, or add `only` or `when`."
    if unbilled:
        yield f"Printed but not billed: {', '.join(unbilled)}. To bill one, give it a `line` and any `per` or `when`."
    if typed := dict.fromkeys(f"{text} ({extract.where(place)})" for place, text in _typed(root)):
        yield f"Still typed in the text: {', '.join(typed)}. Make `figures` of those that orders change."
    if dated := dict.fromkeys(extract.where(each.place) for each in outline.body if dates_itself(each.text)):
        yield f"A date or an order is typed in the text ({', '.join(dated)}). Delete it if it is the edition's own."
    if outline.set_aside:
        yield "Running heads, page feet and contents were set aside. They are in this file's opening comment."


def _typed(root: Clause) -> Iterator[tuple[int, str]]:
    """The sums, percentages and long decimals that did not become figures."""
    for clause in root.walk():
        texts: list[tuple[int, str, Sequence[Price]]] = []
        if clause.heading:
            texts.append((clause.heading.place, clause.heading.text, ()))
        for piece in clause.pieces:
            if not isinstance(piece, PricedTable):
                texts.append((piece.passage.place, piece.passage.text, piece.prices))
                continue
            for index, row in enumerate(piece.rows):
                cells = ((n, cell) for n, cell in enumerate(row.passage.cells) if n not in row.prices)
                texts += [(row.passage.place, cell, piece.in_cells.get((index, n), ())) for n, cell in cells]
        for place, text, prices in texts:
            taken = {price.mention.start for price in prices if price.mention}
            for each in mentions(text):
                # At the start of a line, 4.253 numbers a clause.
                places = places_of(each.number)
                long_number = places > 1 if each.text == text else places > 2 and each.start > 0
                if each.start in taken:
                    continue
                if each.is_price or each.unit.numerator == "%" or long_number:
                    yield place, each.text
                elif not each.unit.numerator and (per := _PER_GAS.match(text, each.number_span[1])):
                    yield place, text[each.start : per.end()]  # a price in money that is not known, such as mills
