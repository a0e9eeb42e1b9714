"""Writes blocks as HTML, for a page of their own or inside Markdown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import assert_never

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Run, Text
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.fonts import family
from tariff_pub.writers.grid import alignment, decimal_pads, placed
from tariff_pub.writers.line_chart import as_svg
from tariff_pub.writers.looks import bar_extents
from tariff_pub.writers.targets import is_web

_MARKS = {"inserted": "ins", "deleted": "del", None: None}


@dataclass(frozen=True, slots=True)
class Html:
    """Writes blocks as HTML fragments.

    `link` gives the address for a `doc:` or `#` link, or None to leave plain words. `prefix` goes before anchors.
    """

    link: Callable[[str], str | None]
    image: Callable[[b.Image], str]
    language: str = "en"
    prefix: str = ""
    contents: Callable[[int], Sequence[tuple[str, b.Heading]]] = lambda depth: ()

    def address(self, run: Run) -> str | None:
        """The href for a run, or None if it has no link that leads anywhere."""
        if not run.link or is_web(run.link):
            return run.link
        return self.link(run.link) if run.link.startswith(("doc:", "#")) else None

    def text(self, runs: Text) -> str:
        """Text as escaped inline HTML."""
        pieces = []
        for run in runs:
            piece = escape(run.text).replace("\n", "<br>")
            for tag in wrappers(run):
                piece = f"<{tag}>{piece}</{tag}>"
            address = self.address(run)
            pieces.append(f'<a href="{escape(address)}">{piece}</a>' if address else piece)
        return "".join(pieces)

    def block(self, block: b.Block) -> str:
        """One block, with its anchor, change marks and margin symbol."""
        match block:
            case b.Heading(level=0):
                return self._element("h1", block, self.text(block.text), "division")
            case b.Heading():
                return self._element(f"h{min(block.level, 6)}", block, self.text(block.text))
            case b.Paragraph():
                return self._element("p", block, self.text(block.text), "" if block.style == "body" else block.style)
            case b.Listing():
                return self._element("div", block, self._items(block.items))
            case b.Table():
                return self._table(block)
            case b.Image():
                image = f'<img src="{escape(self.image(block))}" alt="{escape(block.alt)}">'
                return self._element("p", block, image, "image")
            case b.DisplayedFormula():
                return self._element("p", block, self.text(block.text), "formula")
            case b.BarChart():
                return self._chart(block)
            case b.LineChart():
                drawing = as_svg(block, 480, Style().colour)
                return self._element(
                    "figure", block, f"<figcaption>{escape(block.title)}</figcaption>{drawing}", "chart"
                )
            case b.OutsidePage():
                return self._element("p", block, escape(block.alt), "note")
            case b.Address():
                return self._element("p", block, "<br>".join(map(escape, block.lines)), "address")
            case b.Contents():
                entries = [
                    f'<li class="level-{heading.level}"><a href="{escape(address)}">'
                    f"{self.text(tuple(replace(run, link=None) for run in heading.text))}</a></li>"
                    for address, heading in self.contents(block.depth)
                ]
                return f'<ul class="contents">{"".join(entries)}</ul>' if entries else ""
        assert_never(block)

    def _opening(self, tag: str, element: b.Element, kind: str = "") -> str:
        changed = not isinstance(element, b.Table) and b.is_changed(element)
        classes = " ".join(filter(None, (kind, "changed" if changed else "", element.change)))
        anchor = f' id="{escape(self.prefix + element.anchor)}"' if element.anchor else ""
        return f'<{tag}{anchor} class="{classes}">' if classes else f"<{tag}{anchor}>"

    def _element(self, tag: str, element: b.Element, inner: str, kind: str = "") -> str:
        return f"{self._opening(tag, element, kind)}{inner}{_symbol(element)}</{tag}>"

    def _items(self, items: Sequence[b.ListItem]) -> str:
        pieces: list[str] = []
        lists: list[str] = []
        for item in items:
            depth, tag = min(item.depth, len(lists)), "ul" if item.number is None else "ol"
            while len(lists) > depth + 1 or (len(lists) > depth and lists[-1] != tag and not item.continues):
                pieces.append(f"</li></{lists.pop()}>")
            bullet = '<li class="lettered">' if item.lettered else "<li>"
            opening = bullet if item.number is None else f'<li value="{item.number}">'
            if len(lists) == depth:
                lists.append(tag)
                pieces.append(f"<{tag}>{opening}")
            elif not item.continues:
                pieces.append(f"</li>{opening}")
            pieces.append(self._element("p" if item.continues else "div", item, self.text(item.text)))
        return "".join(pieces) + "".join(f"</li></{tag}>" for tag in reversed(lists))

    def _table(self, table: b.Table) -> str:
        pads = decimal_pads(table, family(()), self.language)
        gutter = any(row.symbol for row in (*table.head, *table.rows))

        def write(row: b.TableRow, heading: bool) -> str:
            cells = []
            for column, cell in placed(row, len(table.columns)):
                align, inner = alignment(table, column, cell), self.text(cell.text)
                pad = None if heading or cell.span > 1 else pads.get((column, cell.text))
                if pad is not None:
                    inner = f'<span class="figure" style="margin-right:{pad * 2:.2f}ch">{inner}</span>'
                if cell.indent:
                    inner = f'<div style="margin-left:{cell.indent}em">{inner}</div>'
                scope = "col" if heading else "row" if not column and align == "left" else ""
                tag = "th" if scope and cell.text else "td"
                cells.append(
                    f"<{tag}"
                    + (f' scope="{scope}"' if tag == "th" else "")
                    + (f' colspan="{cell.span}"' if cell.span > 1 else "")
                    + ("" if align == "left" else f' style="text-align:{align.replace("decimal", "right")}"')
                    + f">{inner}</{tag}>"
                )
            if gutter:
                cells.append(f'<td class="gutter">{_symbol(row)}</td>')
            return f"{self._opening('tr', row, '' if row.kind == 'body' else row.kind)}{''.join(cells)}</tr>"

        caption = f"<caption>{self.text(table.caption)}{_symbol(table)}</caption>" if table.caption else ""
        head = f"<thead>{''.join(write(row, True) for row in table.head)}</thead>" if table.head else ""
        body = "\n".join(write(row, False) for row in table.rows)
        notes = "".join(self.block(replace(note, style="note")) for note in table.notes)
        scroller = f'<div class="scroller" tabindex="0"><table>{caption}{head}<tbody>\n{body}</tbody></table></div>'
        return f"{self._opening('div', table, 'table')}{scroller}{notes}</div>"

    def _chart(self, chart: b.BarChart) -> str:
        bars = "".join(
            f'<div class="bar-row"><span>{escape(bar.label)}</span><span>'
            f'<span class="bar{" muted" if bar.muted else ""}" '
            f'style="margin-left:{start:.1f}%;width:{length:.1f}%"></span> '
            f"{escape(bar.printed)}</span></div>"
            for bar, (start, length) in zip(chart.bars, bar_extents(chart, 70), strict=True)
        )
        return self._element("figure", chart, f"<figcaption>{escape(chart.title)}</figcaption>{bars}", "chart")


def wrappers(run: Run) -> list[str]:
    """The run's tags, innermost first."""
    tags = (run.script, "em" if run.italic else None, "strong" if run.bold else None, _MARKS[run.change])
    return [tag for tag in tags if tag]


def _symbol(element: b.Element) -> str:
    return f' <span class="symbol">({escape(element.symbol)})</span>' if element.symbol else ""
