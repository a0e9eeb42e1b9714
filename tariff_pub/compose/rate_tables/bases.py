"""Says what a percentage is taken of, for a note under its table."""

from tariff_pub.calc.plan.bases import LINES
from tariff_pub.measures.words import list_words
from tariff_pub.model.charge import ALL, Charge
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition


def base_in_words(edition: Edition, home: Document, charge: Charge) -> str:
    """A sentence that names the lines and charges by their labels."""

    def label(name: str) -> str:
        first, _, second = name.partition(".")
        if (line := second if first == LINES else name) in edition.book.lines:
            return edition.book.lines[line].label
        owner, wanted = (edition.documents.get(first), second) if second else (home, name)
        if owner and wanted in owner.charges:
            return owner.charges[wanted].label
        return edition.documents[name].name if name in edition.documents else edition.missing.get(first, name)

    base = "all other charges" if ALL in charge.of else list_words(dict.fromkeys(map(label, charge.of)))
    less = f" except {list_words(dict.fromkeys(map(label, charge.excepted)))}" if charge.excepted else ""
    return f"Taken of {base}{less}, as billed{', and of itself' if charge.gross_up else ''}."
