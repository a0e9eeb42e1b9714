"""Takes out the letters with which a tariff sheet marks what an order changed, such as (I) for an increase."""

import re
from collections.abc import Sequence

from tariff_pub.intake.documents.passages import PRICE

_LETTER = "[CDEILMNORSTXZ]"
_BRACKETED = rf"(?:\({_LETTER}(?:, ?{_LETTER})*\) ?)+"
_ALONE = re.compile(rf"{_BRACKETED}")
_BARE = re.compile(rf"{_LETTER}(?:[,/] ?{_LETTER})*|[x|*]")
_AFTER_PRICE = re.compile(rf"(?:(?<=\d)|(?<=\d\))) (?:{_LETTER}|{_BRACKETED})$|(?<=[a-z]) {_BRACKETED}$")


def without_symbols(cells: Sequence[str], in_margin: bool = False) -> tuple[list[str], tuple[str, ...]]:
    """The cells, with each symbol taken out and its cell left empty; and the symbols.

    A bare letter counts only beside a price, or if the last cell stands `in_margin`: elsewhere it may be a code.
    """
    kept, symbols = list(cells), []
    for index, cell in enumerate(cells):
        is_last = index == len(cells) - 1
        after_price = index > 0 and bool(PRICE.search(cells[index - 1]))
        bracketed = _ALONE.fullmatch(cell) and (after_price or (is_last and (index > 0 or in_margin)))
        if bracketed or (_BARE.fullmatch(cell) and ((after_price and cell != "*") or (is_last and in_margin))):
            kept[index] = ""
            symbols.append(cell)
        elif PRICE.search(cell) and len(cell) < 40 and (symbol := _AFTER_PRICE.search(cell)):
            kept[index] = cell[: symbol.start()]
            symbols.append(symbol[0].strip())
    return kept, tuple(symbols)
