"""A list's bullets, numbers and letters: as they are set, and as screen readers are told of them."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tariff_pub.doctree.blocks import ListItem
from tariff_pub.doctree.text import Text, marked, plain, text

# Roman numerals come before letters, so (i) is a letter only beside others that can be nothing else.
_NUMBERINGS = {"Disc": "", "Decimal": r"-?\d+", "LowerRoman": "[ivx]+", "LowerAlpha": "[a-z]"}


def sign_and_words(item: ListItem, depth: int) -> tuple[Text, Text]:
    """What hangs beside an item, and the rest. A letter of its own hangs if there is room for it."""
    if not item.lettered:
        sign = "•–"[depth % 2] if item.number is None else f"{item.number}."
        return marked(text(sign + " "), item.change), item.text
    first = item.text[0]
    letter, space, rest = first.text.partition(" ")
    if item.continues or not space or len(letter) > len("(iii)"):
        return (), item.text
    return (replace(first, text=letter + space),), text(replace(first, text=rest), item.text[1:])


def list_numbering(items: Sequence[ListItem]) -> str:
    """The attributes of a list with these items, which are of one depth. A mixed list has no one numbering."""
    labels = [_label(item) for item in items if not item.continues]
    fitting = (name for name, form in _NUMBERINGS.items() if labels and all(re.fullmatch(form, x) for x in labels))
    return f"/A<</O/List/ListNumbering/{next(fitting, 'None')}>>"


def _label(item: ListItem) -> str:
    if item.lettered:
        return plain(item.text)[1:].partition(")")[0]
    return "" if item.number is None else str(item.number)
