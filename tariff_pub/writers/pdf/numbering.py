"""Tells screen readers how a list is numbered."""

import re
from collections.abc import Sequence

from tariff_pub.doctree.blocks import ListItem
from tariff_pub.doctree.text import plain

# Roman numerals come before letters, so (i) is a letter only beside others that can be nothing else.
_NUMBERINGS = {"Disc": "", "Decimal": r"-?\d+", "LowerRoman": "[ivx]+", "LowerAlpha": "[a-z]"}


def list_numbering(items: Sequence[ListItem]) -> str:
    """The attributes of a list with these items, which are of one depth. A mixed list has no one numbering."""
    labels = [_label(item) for item in items if not item.continues]
    fitting = (name for name, form in _NUMBERINGS.items() if labels and all(re.fullmatch(form, x) for x in labels))
    return f"/A<</O/List/ListNumbering/{next(fitting, 'None')}>>"


def _label(item: ListItem) -> str:
    if item.lettered:
        return plain(item.text)[1:].partition(")")[0]
    return "" if item.number is None else str(item.number)
