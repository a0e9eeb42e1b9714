"""Passages from Markdown or plain text. Read line by line, as text from Word or a scan is seldom sound Markdown."""

import re
from dataclasses import replace
from pathlib import Path

from markdown_it import MarkdownIt

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.documents.passages import (
    BULLETS,
    MARKER,
    UNSTYLED_LEVEL,
    Extract,
    Passage,
    Span,
    is_row,
    looks_like_heading,
    superscript,
    tidy,
)
from tariff_pub.intake.values.text import read_text

_MARKDOWN = MarkdownIt("commonmark", {"html": False})
_MARKUP = re.compile(r"[\\*_`&\[<]")
_RULE = re.compile(r"[\s|:]*[-=_*]{2}[-=_*\s|:]*")
_TABLE_RULE = re.compile(r"\s*\|[\s|:]*-[-\s|:]*")  # Markdown lets one dash do
_HEADING = re.compile(r" {0,3}(#{1,6})\s+(.*)")
_BULLET = re.compile(rf"( *)[-*+{BULLETS}][ \t]+(?=\S)")
_GAP = re.compile(r"\t|(?<=\S) {3,}(?=\S)|(?<![ .]) ?(?:\. ?){4,}")
_BOLD = re.compile(r"\*\*[^*]+\*\*|<b>[^<]+</b>")
_PAGE_NUMBER = re.compile(r"\bPage \d+ of \d+\b", re.IGNORECASE)
_FIGURE = re.compile(r"\d\.\d\d")
_TEX = re.compile(r"(?<!\\)\$([^$\t]{1,200})\$")
_TEX_SIGNS = {r"\leq": "≤", r"\le": "≤", r"\geq": "≥", r"\ge": "≥", r"\times": "×", "^3": "³", "\\ ": " ", "~": " "}


def text_extract(path: Path) -> Extract:
    """Reads Markdown or plain text, line by line."""
    extract = Extract(str(path), "line", [])
    lines = read_text(path, limits.TEXT_BYTES).split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > limits.LINE_CHARACTERS:
            message = f"this line is longer than the limit of {limits.LINE_CHARACTERS:,} characters. Break it up."
            raise TariffError(message, Source(str(path), number))
    for number, (above, line, below) in enumerate(zip(["", *lines], lines, [*lines[1:], ""], strict=False), 1):
        if "![" in line:
            extract.unread.append((number, "a picture"))
        if _is_rule(line) or not (passage := _passage(line, above, below, number)).text:
            continue
        parted = not above.strip() or above.endswith("  ") or _RULE.fullmatch(above)
        # The rule under a table's headings does not part them from its rows, and nor do spaces after a row.
        follows = not parted or (passage.kind == "row" and ("|" in above or "\t" in above.strip()))
        opens_item = _BULLET.match(line) or MARKER.match(passage.text)
        extract.passages.append(replace(passage, continues=follows and not opens_item))
    return extract


def _is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line) or _TABLE_RULE.fullmatch(line))


def _passage(line: str, above: str, below: str, number: int) -> Passage:
    if heading := _HEADING.match(line):
        return Passage("heading", (_plain(heading[2].rstrip("# ")),), number, len(heading[1]))
    bullet = _BULLET.match(line)
    if bullet and "\t" not in line[bullet.end() :].strip():
        text = _plain(line[bullet.end() :])
        return Passage("paragraph", (text if MARKER.match(text) else f"• {text}",), number, len(bullet[1]) // 2)
    cells = tuple(map(_plain, _cells(line)))
    text = " ".join(filter(None, cells))
    boxed_foot = len(cells) == above.count("\t") + 1 > 2 and _PAGE_NUMBER.search(above)  # headings over their values
    if len(text) < 200 and (boxed_foot or _PAGE_NUMBER.search(text)) and not _FIGURE.search(text):
        return Passage("margin", cells, number)
    if is_row(cells):
        return Passage("row", cells, number, spans=_spans(line, cells))
    if not above.strip() and re.fullmatch(r"(={3,}|-{3,})\s*", below):
        return Passage("heading", (text,), number, 1 if "=" in below else 2)
    if not above.strip() and looks_like_heading(text, bold=bool(_BOLD.fullmatch(line.strip()))):
        return Passage("heading", (text,), number, UNSTYLED_LEVEL)
    return Passage("paragraph", (text,), number)


def _cells(line: str) -> list[str]:
    if line.lstrip().startswith("|") or " | " in line:
        return re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
    return _GAP.split(line)


def _spans(line: str, cells: tuple[str, ...]) -> tuple[Span, ...]:
    """Where columns are lined up with spaces, an empty cell leaves no trace but the place of the others."""
    if "\t" in line or "|" in line:
        return ()
    spans: list[Span] = []
    for cell in _cells(line):
        start = line.find(cell.strip(), int(spans[-1][1]) if spans else 0)
        spans.append((start, start + len(cell.strip())))
    return tuple(spans) if len(spans) == len(cells) else ()


def _plain(markup: str) -> str:
    """The words without their emphasis. A link keeps its address."""
    text = _TEX.sub(_from_tex, markup)
    text = re.sub(r"<sup>([^<]{0,20})</sup>", lambda raised: superscript(raised[1]), text)
    text = re.sub(r"<br ?/?>", " ", re.sub(r"</?(?:b|i|u|em|strong|sub|sup)>", "", text))
    if not _MARKUP.search(text):
        return tidy(text)
    parts, address = [], ""
    for token in _MARKDOWN.parseInline(text)[0].children or ():
        if token.type == "link_open":
            address = "" if token.markup == "autolink" else f" ({token.attrs['href']})"
        parts.append(address if token.type == "link_close" else token.content)
    return tidy("".join(parts))


def _from_tex(math: re.Match[str]) -> str:
    """Programs that turn scans into Markdown set inequalities in TeX. Two prices on a line are left alone."""
    if not re.search(r"\\(?:text|le|ge|times)|\^3", math[1]):
        return math[0]
    text = re.sub(r"\\text\{([^}]*)\}", r"\1", math[1])
    for tex, sign in _TEX_SIGNS.items():
        text = text.replace(tex, sign)
    return text
