"""Where sheets break. A break that is on record follows the text that it stood before; a new one fills a page."""

from collections.abc import Callable, Sequence
from difflib import SequenceMatcher
from itertools import groupby

from tariff_pub.compose.sheets.page import text_of
from tariff_pub.compose.sheets.pieces import Piece, as_printed, counterparts, pieces_of
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import text
from tariff_pub.errors import TariffError, suggest
from tariff_pub.model.sheets import Sheet, SheetOnFile
from tariff_pub.writers import looks

Fullness = Callable[[Sequence[Piece]], float]  # the share of a sheet that some pieces take

_FILL = 0.92  # of a sheet, so that a few more words do not overflow it
_LEAST_FILL = {3: 0.72, 2: 0.55, 1: 0.55}  # how empty a sheet may be left, for the sake of a break of each quality
_LEAST_WORDS = 20  # on each side of a break within a paragraph


def carried(sheets: Sequence[Sheet | None], pieces: Sequence[Piece]) -> list[list[Piece]]:
    """Shares a document's new text among its sheets, so that each keeps what became of its own."""
    old, homes, cuts = _recorded(sheets)
    shares: list[list[Piece]] = [[] for _ in sheets]
    pairs = list(counterparts(old, pieces))
    edited = {
        home
        for was, now in pairs
        if was and (now is None or as_printed(was.element) != as_printed(now.element))
        for home in (homes[was], *(later for _, later in cuts[was]))
    }
    # Each stretch of pieces that have counterparts, and between them each of those that came or went.
    stretches = [[*group] for _, group in groupby(pairs, all)]
    current = homes[old[0]] if old else 0
    for place, stretch in enumerate(stretches):
        if all(stretch[0]):
            for was, now in stretch:
                assert was and now
                for home, part in _parts(was, now, homes[was], cuts[was]):
                    shares[home].append(part)
                    current = home
            continue
        added = [now for _, now in stretch if now]
        gone = [homes[was] for was, _ in stretch if was]
        following = stretches[place + 1][0] if place + 1 < len(stretches) else (None, None)
        if gone:
            current = gone[0]
        elif following[0] and following[1]:
            # At a break, new text joins the sheet before, unless it belongs with the next or would spare a revision.
            later = homes[following[0]]
            belongs = added[-1].leads or (following[1].start.row and not added[0].start.row)
            if belongs or (later in edited and current not in edited):
                current = later
        shares[current] += added
    return shares


def as_on_file(sheets: Sequence[SheetOnFile], pieces: Sequence[Piece]) -> list[list[Piece]]:
    """Shares a document's text among sheets that are on file. One that does not say where it starts is left empty."""
    shares: list[list[Piece]] = [list(pieces), *([] for _ in sheets[1:])]
    holder = 0
    for place, sheet in enumerate(sheets):
        if place and (sheet.section or sheet.words):
            shares[holder], shares[place] = _parted(shares[holder], sheet)
            holder = place
    return shares


def first_sheet(pieces: Sequence[Piece], fullness: Fullness) -> tuple[list[Piece], list[Piece]]:
    """What stays on a sheet, and what overflows it."""
    count = _most(len(pieces), lambda count: fullness(pieces[:count]) <= _FILL)
    if count == len(pieces) or (len(pieces) <= 2 * count + 8 and fullness(pieces) <= 1):
        return list(pieces), []
    for least_quality, least_fill in _LEAST_FILL.items():
        good = next((at for at in range(count, 0, -1) if _quality(pieces[at - 1], pieces[at]) >= least_quality), 0)
        if good and fullness(pieces[:good]) >= least_fill:
            return list(pieces[:good]), list(pieces[good:])
    long = pieces[count]
    if long.is_prose:
        limit = len(long.words) - _LEAST_WORDS
        words = _most(limit, lambda words: fullness([*pieces[:count], long.split(words)[0]]) <= _FILL)
        if words >= _LEAST_WORDS:
            first, rest = long.split(words)
            return [*pieces[:count], first], [rest, *pieces[count + 1 :]]
    # A piece that is taller than a sheet takes one, with any heading that leads it.
    at = good or count + 1
    return list(pieces[:at]), list(pieces[at:])


def _most(limit: int, fits: Callable[[int], bool]) -> int:
    """The largest count up to `limit` that fits. It is sought from below, since long runs are slow to measure."""
    low, high = 0, 16
    while high <= limit and fits(high):
        low, high = high, 2 * high
    high = min(high, limit + 1)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low


def _quality(before: Piece, after: Piece) -> int:
    """Of a break between two pieces: 3 opens a section, 2 is good, 1 will do, and 0 parts what belongs together."""
    if before.leads or (isinstance(after.block, b.Table) and after.start.row and not after.is_row):
        return 0
    if not any(after.start[1:]):
        return 3
    if after.is_row and after.start.row:
        return 0 if after.element.kind == "total" else 1 + (not after.element.indent and after.start.row > 8)
    if isinstance(after.element, b.ListItem) and after.start.row:
        return 1 if after.element.depth or after.element.continues else 2
    return 1 if looks.introduces(before.block, after.block) else 2


def _recorded(
    sheets: Sequence[Sheet | None],
) -> tuple[list[Piece], dict[Piece, int], dict[Piece, list[tuple[int, int]]]]:
    """The pieces on record, with paragraphs made whole again; the sheet of each; and the words where others start."""
    pieces: list[Piece] = []
    homes: dict[Piece, int] = {}
    cuts: dict[Piece, list[tuple[int, int]]] = {}
    for home, sheet in enumerate(sheets):
        own = pieces_of(text_of(sheet).blocks)
        if own and pieces and sheet and sheet.starts and sheet.starts.word and pieces[-1].is_prose and own[0].is_prose:
            first, rest = pieces.pop(), own.pop(0)
            whole = first.with_element(text=text(first.element.text, rest.element.text))
            pieces.append(whole)
            homes[whole], cuts[whole] = homes[first], [*cuts[first], (len(first.words), home)]
        for piece in own:
            pieces.append(piece)
            homes[piece], cuts[piece] = home, []
    return pieces, homes, cuts


def _parts(was: Piece, now: Piece, home: int, cuts: list[tuple[int, int]]) -> list[tuple[int, Piece]]:
    """A piece, cut before the words that follow from those at which sheets started."""
    parts = []
    edits = SequenceMatcher(None, was.words, now.words, autojunk=False).get_opcodes() if cuts and now.is_prose else []
    for word, later in cuts if edits else ():
        kind, start, _, new_start, _ = next(each for each in edits if each[1] <= word < each[2])
        within = (new_start + word - start if kind == "equal" else new_start) - now.start.word
        if within >= len(now.words):
            break
        if within > 0:
            first, now = now.split(within)
            parts.append((home, first))
        home = later
    return [*parts, (home, now)]


def _parted(pieces: list[Piece], sheet: SheetOnFile) -> tuple[list[Piece], list[Piece]]:
    """The pieces before the place where a sheet on file starts, and the rest."""
    wanted = tuple((sheet.words or "").split())
    for at, piece in enumerate(pieces):
        if sheet.section not in (None, piece.start.section):
            continue
        places = range(len(piece.words)) if piece.is_prose else (0,)
        word = next((n for n in places if (at or n) and piece.words[n : n + len(wanted)] == wanted), None)
        if word:
            first, rest = piece.split(word)
            return [*pieces[:at], first], [rest, *pieces[at + 1 :]]
        if word == 0:
            return pieces[:at], pieces[at:]
    sections = [piece.start.section for piece in pieces[1:]]
    remedy = (
        "Type them as they print." if sheet.section in (None, *sections) else suggest(sheet.section or "", sections)
    )
    what = f'the words "{sheet.words}"' if sheet.section in (None, *sections) else f"the section {sheet.section}"
    raise TariffError(
        f"{sheet.number} starts at {what}, which the sheet before does not lead to. {remedy}", sheet.source
    )
