"""Writes blocks as Word paragraphs and tables."""

from functools import cache, cached_property
from io import BytesIO
from typing import assert_never

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import plain, text
from tariff_pub.writers import line_chart, looks
from tariff_pub.writers.docx.markup import Markup, bookmark_name, field, field_mark, instruction, twips
from tariff_pub.writers.docx.styles import border, half_points, shading, style_id
from tariff_pub.writers.fonts import family
from tariff_pub.writers.grid import TableGrid, alignment, fit, inset, placed
from tariff_pub.writers.pictures import picture
from tariff_pub.writers.targets import LinkTarget

FIRST_LIST = 9000  # clear of the lists that a letterhead may define
TAB = "<w:r><w:tab/></w:r>"
_NEW_PAGE = "<w:pageBreakBefore/>"
_UNSPLIT_ROWS = 14
_UNSPLIT_CHARACTERS = 700
_AFTER_TABLE = f'<w:spacing w:after="{twips(8)}"/>'


class Body:
    """Writes the content of document.xml, and gathers the lists that numbering.xml must define."""

    def __init__(self, markup: Markup) -> None:
        self.markup, self.style = markup, markup.publication.style
        self.width = self.height = self.top = 0.0  # the text area of the part in hand
        blocks = (block for part in markup.publication.parts for block in part.blocks)
        # Word has no Heading 0, so where a book has divisions every heading moves down a level.
        self.shift = 1 if any(isinstance(block, b.Heading) and block.level == 0 for block in blocks) else 0
        self.gutter = 0.0  # the room for margin symbols, which only a fixed page has
        self.more_styles: dict[str, str] = {}
        self.lists: list[tuple[int, int | None]] = []
        self._paragraph_lists: dict[int, int] = {}  # by part: the one list that numbers its paragraphs

    @cached_property
    def pages(self) -> dict[LinkTarget, tuple[int, float]]:
        """Page numbers as the PDF has them, to show until Word works out its own."""
        from tariff_pub.writers.pdf.layout import lay_out

        return lay_out(self.markup.publication).places

    def block(self, block: b.Block, following: b.Block | None = None) -> str:
        """One block's XML. `following` decides whether it is kept with the next."""
        markup = self.markup
        match block:
            case b.Heading():
                style = style_id(f"h{min(block.level + self.shift, 6)}")
                return self._paragraph(style, block, markup.text(block.text), _NEW_PAGE if block.new_page else "")
            case b.Paragraph():
                keep = "<w:keepNext/>" if looks.introduces(block, following) else ""
                return self._paragraph(style_id(block.style), block, markup.text(block.text), keep)
            case b.Listing():
                # A removed item cannot merge into a table, and would leave its number behind.
                at_risk = isinstance(following, b.Table) and any(item.change for item in block.items[-1:])
                return self._listing(block) + (markup.paragraph("Spacer", "") if at_risk else "")
            case b.Table():
                return self._table(block)
            case b.Image():
                size = picture(block.data).fitted(self.width, self.height * 0.65)
                drawing = markup.tracked(block.change, markup.picture(block.data, block.alt, *size))
                return self._paragraph("Figure", block, drawing)
            case b.DisplayedFormula():
                return self._paragraph("Formula", block, markup.text(block.text))
            case b.BarChart():
                return self._chart(block)
            case b.LineChart():
                image = line_chart.as_png(block, self.width, self.style.colour, family(self.style.fonts).regular.data)
                drawing = markup.picture(image, line_chart.spoken(block), self.width, line_chart.HEIGHT)
                return self._paragraph("Caption", block, markup.text(text(block.title))) + markup.paragraph(
                    "Figure", drawing
                )
            case b.OutsidePage():
                return self._paragraph(style_id("note"), block, markup.text(text(block.alt)))
            case b.Address():
                return self._address(block)
            case b.Contents():
                return self._contents(block)
        assert_never(block)

    def _paragraph(self, style: str, element: b.Element, content: str, settings: str = "") -> str:
        anchor = self.markup.bookmark(element.anchor) if element.anchor else ""
        return self.markup.paragraph(style, anchor + self._margin_symbol(element) + content, element.change, settings)

    def _margin_symbol(self, element: b.Element) -> str:
        """A text box in the margin, level with the paragraph that holds it."""
        if not (self.gutter and element.symbol):
            return ""
        inside = self.markup.paragraph("TableStrong", self._symbol(element), None, '<w:spacing w:before="0"/>')
        return self.markup.text_box(inside, self.style.side_margin + self.width + 9, self.gutter + 12)

    def _symbol(self, element: b.Element) -> str:
        size = half_points(self.style.font_size * looks.RUNNING_SCALE)
        return self.markup.text(text(element.symbol and f"({element.symbol})"), size=size)

    def _listing(self, listing: b.Listing) -> str:
        paragraphs = [self.markup.bookmark(listing.anchor)] if listing.anchor else []
        running: dict[int, tuple[int, int | None]] = {}  # by depth: the list, and its last number
        for item in listing.items:
            depth = min(item.depth, looks.DEEPEST_INDENT)
            running = {level: state for level, state in running.items() if level <= depth}
            if listing.paragraphs and not depth:
                paragraphs.append(self._numbered_paragraph(item))
                continue
            hanging = twips(looks.LETTER_HANG) if item.lettered and not item.continues else 0
            settings = f'<w:ind w:left="{twips(looks.LIST_INDENT * (depth + 1))}" w:hanging="{hanging}"/>'
            if not item.continues and not item.lettered:
                number, last = running.get(depth, (0, None))
                if not number or (last is None) != (item.number is None):
                    number = FIRST_LIST + len(self.lists)
                    self.lists.append((depth, item.number))
                running[depth] = number, item.number
                settings = f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="{number}"/></w:numPr>'
            paragraphs.append(self._paragraph(style_id("item"), item, self.markup.text(item.text), settings))
        return "".join(paragraphs)

    def _numbered_paragraph(self, item: b.ListItem) -> str:
        """Word does the numbering, so that a paragraph added there moves the others on."""
        markup, indent = self.markup, twips(looks.PARAGRAPH_INDENT)
        if markup.part_number not in self._paragraph_lists:
            self._paragraph_lists[markup.part_number] = FIRST_LIST + len(self.lists)
            self.lists.append((0, 1))
        settings = "<w:keepNext/>" if plain(item.text).endswith(":") else ""
        if not item.continues:
            settings += (
                f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{self._paragraph_lists[markup.part_number]}"/></w:numPr>'
            )
        hanging = 0 if item.continues else indent
        settings += f'<w:spacing w:before="{twips(6)}"/><w:ind w:left="{indent}" w:hanging="{hanging}"/>'
        return self._paragraph(style_id("body"), item, markup.text(item.text), settings)

    def _table(self, table: b.Table) -> str:
        markup, size = self.markup, self.style.font_size * looks.TABLE_SCALE
        pieces = [markup.bookmark(table.anchor)] if table.anchor else []
        for grid in fit(table, self.width, size, family(()), markup.publication.language):
            if table.caption:
                pieces.append(markup.paragraph("Caption", markup.text(table.caption), table.change))
            head, rows = grid.table.head, grid.table.rows
            if not head + rows:
                continue
            gutter = self.gutter if any(row.symbol for row in rows) else 0
            columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in filter(None, (*grid.widths, gutter)))
            pieces.append(
                f'<w:tbl><w:tblPr><w:tblStyle w:val="RuledTable"/>'
                f'<w:tblW w:w="{twips(self.width + gutter)}" w:type="dxa"/>'
                f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>'
            )
            pieces += [self._row(row, grid, heading=True, keep=False) for row in head]
            for number, row in enumerate(rows, 1):
                # A short table stays whole; a long one leaves no single row alone on a page.
                keep = len(rows) <= _UNSPLIT_ROWS or row.leads or number in (1, len(rows) - 1)
                pieces.append(self._row(row, grid, heading=False, keep=keep and number < len(rows)))
            gap = "" if grid.table.notes else _AFTER_TABLE
            pieces.append(
                "</w:tbl>" + markup.paragraph("Spacer", "", table.change, gap)
            )  # Word joins tables that touch
        for note in table.notes:
            gap = _AFTER_TABLE if (note is table.notes[-1]) else ""
            pieces.append(self._paragraph(style_id("note"), note, markup.text(note.text), gap))
        return "".join(pieces)

    def _row(self, row: b.TableRow, grid: TableGrid, heading: bool, keep: bool) -> str:
        markup = self.markup
        style = "TableHeading" if heading else "TableText" if row.kind == "body" else "TableStrong"
        short = all(len(run.text) < _UNSPLIT_CHARACTERS for cell in row.cells for run in cell.text)
        shrunk = grid.size < self.style.font_size * looks.TABLE_SCALE - 0.01
        cells = []
        for column, cell in placed(row, len(grid.widths)):
            align = alignment(grid.table, column, cell).replace("decimal", "right")
            pad = 0 if heading or cell.span > 1 else grid.pads.get((column, cell.text), 0) * grid.size
            settings = "<w:keepNext/>" if (keep and short) else ""
            if (left := inset(grid.table, column, cell)) or pad:
                settings += f'<w:ind w:left="{twips(left)}" w:right="{twips(pad)}"/>'
            if align != "left":
                settings += f'<w:jc w:val="{align}"/>'
            content = markup.bookmark(row.anchor) if row.anchor and not column else ""
            content += markup.text(cell.text, size=half_points(grid.size) if shrunk else 0)
            cells.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{twips(sum(grid.widths[column : column + cell.span]))}" w:type="dxa"/>'
                + (f'<w:gridSpan w:val="{cell.span}"/>' if cell.span > 1 else "")
                + (f"<w:tcBorders>{border('top', looks.INK)}</w:tcBorders>" if row.kind == "total" else "")
                + (f'{shading(self.style.tint)}<w:vAlign w:val="bottom"/>' if heading else "")
                + f"</w:tcPr>{markup.paragraph(style, content, row.change, settings)}</w:tc>"
            )
        if self.gutter and any(each.symbol for each in grid.table.rows):  # in a column of their own
            unruled = '<w:tcBorders><w:top w:val="nil"/><w:bottom w:val="nil"/></w:tcBorders>'
            inside = markup.paragraph(
                "TableStrong", self._symbol(row), row.change, '<w:ind w:left="110" w:right="-70"/>'
            )
            cells.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{twips(self.gutter)}" w:type="dxa"/>{unruled}</w:tcPr>{inside}</w:tc>'
            )
        settings = (
            ("<w:cantSplit/>" if short else "") + ("<w:tblHeader/>" if heading else "") + markup.tracked(row.change)
        )
        return f"<w:tr><w:trPr>{settings}</w:trPr>{''.join(cells)}</w:tr>"

    def _chart(self, chart: b.BarChart) -> str:
        markup, labels = self.markup, self.width * looks.CHART_LABELS
        paragraphs = [self._paragraph("Caption", chart, markup.text(text(chart.title)))]
        extents = looks.bar_extents(chart, self.width * (1 - looks.CHART_LABELS - looks.CHART_VALUES))
        for bar, (start, length) in zip(chart.bars, extents, strict=True):
            swatch = _swatch(looks.MUTED_BAR if bar.muted else self.style.colour)
            content = markup.text(text(bar.label)) + TAB + markup.picture(swatch, bar.label, length, 8)
            settings = "<w:keepNext/>" if (bar is not chart.bars[-1]) else ""
            settings += f'<w:tabs><w:tab w:val="left" w:pos="{twips(labels + start)}"/></w:tabs>'
            paragraphs.append(
                markup.paragraph("TableText", content + markup.text(text(" ", bar.printed)), None, settings)
            )
        return "".join(paragraphs) + markup.paragraph("Spacer", "")

    def _address(self, address: b.Address) -> str:
        width, height = looks.ADDRESS_BOX
        frame = (
            f'<w:framePr w:w="{twips(width)}" w:h="{twips(height)}" w:hRule="atLeast" w:wrap="around" '
            f'w:vAnchor="page" w:hAnchor="page" w:x="{twips(self.style.address_left)}" '
            f'w:y="{twips(self.style.address_top)}"/>'
        )
        words = text("\n".join(line for line in address.lines if line.strip()))
        # Text would fill the room above the frame, so an empty paragraph takes that room.
        drop = twips(max(self.style.address_top + height - self.top, 0))
        filler = self.markup.paragraph("Spacer", "", None, f'<w:spacing w:after="{drop}"/>')
        return self._paragraph("EnvelopeAddress", address, self.markup.text(words), frame) + filler

    def _contents(self, contents: b.Contents) -> str:
        markup = self.markup
        entries = markup.targets.contents(markup.part_number, contents.depth)
        tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(self.width)}"/></w:tabs>'
        code = instruction(rf'TOC \o "1-{contents.depth + self.shift}" \h \z')
        opening = field_mark("begin") + code + field_mark("separate")
        paragraphs = []
        for place, heading in entries:
            name, page = bookmark_name(place), self.pages.get(place, (0, 0))[0] + 1
            number = markup.tracked(heading.change, TAB + field(instruction(rf"PAGEREF {name} \h"), page))
            link = f'<w:hyperlink w:anchor="{name}">{markup.text(heading.text, links=False)}{number}</w:hyperlink>'
            paragraphs.append(
                markup.paragraph(f"TOC{min(heading.level + self.shift, 6)}", opening + link, heading.change, tabs)
            )
            opening = ""
        return "".join(paragraphs) + markup.paragraph("Spacer", opening + field_mark("end"))


@cache
def _swatch(colour: str) -> bytes:
    """A stretched swatch makes a bar that every version of Word can show and resize."""
    from PIL import Image

    saved = BytesIO()
    Image.new("RGB", (8, 8), colour).save(saved, "PNG")
    return saved.getvalue()
