"""Tells what kind of change an edit on a sheet is. Increases and reductions come from the figures, as in a redline."""

import re
from collections import Counter
from dataclasses import fields
from itertools import product

from tariff_pub.compose.handbook.document_blocks import document_body
from tariff_pub.compose.redline.margin_symbols import Margin
from tariff_pub.compose.redline.marking import mark_blocks
from tariff_pub.compose.sheets.pieces import Piece, blocks_of
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.style import Symbols
from tariff_pub.measures.values import UNKNOWN
from tariff_pub.model.edition import Edition

# Each kind stands for its own symbol, since the scheme's letters are put in later.
_KINDS = Symbols(**{kind.name: (kind.name, "") for kind in fields(Symbols)})


class EditKindsBetween:
    """Gives the kinds of change, such as "increase", that made a piece of one edition a piece of the next."""

    def __init__(self, old: Edition | None, new: Edition) -> None:
        self.old, self.new = old, new
        self._margins: dict[str, Margin] = {}

    def __call__(self, document: str, was: Piece, now: Piece) -> set[str]:
        """A figure that changes and is no rate, such as the days to pay, is a changed condition."""
        if self.old is None or document not in self.new.documents:
            return {"text"}
        if document not in self._margins:
            before, after = (
                document_body(each, each.documents[document]) if document in each.documents else None
                for each in (self.old, self.new)
            )
            self._margins[document] = Margin(self.old, self.new, before, after, _KINDS)
        if any(str(UNKNOWN) in " ".join(each.words) for each in (was, now)) and not now.is_row:
            return {"text"}
        marked = self._margins[document].annotate(mark_blocks(_alone(was), _alone(now)))
        edited = [each for each in b.elements(marked) if each.symbol and type(each) is type(now.element)]
        kinds = {kind for each in edited if now.is_row or not each.change for kind in each.symbol.split(",")}
        if now.is_row and not kinds:  # nothing is claimed of a figure that is not on record
            return {"text"}
        if isinstance(now.element, b.Heading):
            return kinds
        moves, others_changed = _changed_figures(self._margins[document], was, now, self.new.book.currency)
        other = {"changed" if others_changed else "text"}
        if now.is_row:  # its rates are known by their ids, where those in words go by their digits
            return kinds - {"text"} | other if "text" in kinds else kinds
        return moves if moves and kinds == moves and not others_changed else moves | other


def _changed_figures(margin: Margin, was: Piece, now: Piece, currency: str) -> tuple[set[str], bool]:
    """How the rates among reworded text have moved, and whether any other figure has changed."""
    old, new = _figures(was), _figures(now)
    lost, gained = Counter(old) - Counter(new), Counter(new) - Counter(old)
    rates = [each for each in gained if now.is_row or _may_be_rate(each, " ".join(now.words), currency)]
    moves = {pair: kind for pair in product(lost, rates) if (kind := margin.movement(*pair))}
    rates_before, rates_after = {before for before, _ in moves}, {after for _, after in moves}
    others = [each for each in old if each not in rates_before], [each for each in new if each not in rates_after]
    return set(moves.values()), others[0] != others[1]


def _may_be_rate(figure: str, words: str, currency: str) -> bool:
    """A whole number needs a sign of money or percent, since 10 days may become 15 just as a fee of $10 does."""
    signed = rf"(?:[^\w\s(]|{currency}\s)\(?{figure}\b|\b{figure}\)?\s?(?:[%¢$£€]|(?:p|ct|{currency})\b)"
    return not figure.isdigit() or bool(re.search(signed, words))


def _alone(piece: Piece) -> tuple[b.Block, ...]:
    return blocks_of([piece.with_element(symbol="")])


def _figures(piece: Piece) -> list[str]:
    return re.findall(r"[0-9]+(?:[.,][0-9]+)*", " ".join(piece.words))
