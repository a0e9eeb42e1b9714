"""Sets a part's blocks as strips, and tags them on the way."""

from dataclasses import replace
from functools import partial
from itertools import zip_longest
from typing import assert_never

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Part
from tariff_pub.doctree.text import Text, plain, text
from tariff_pub.writers import line_chart, looks
from tariff_pub.writers.fonts import family
from tariff_pub.writers.grid import fit
from tariff_pub.writers.looks import LOOKS, Look
from tariff_pub.writers.pdf.lines import box, rgb, wrap
from tariff_pub.writers.pdf.numbering import list_numbering, sign_and_words
from tariff_pub.writers.pdf.objects import string
from tariff_pub.writers.pdf.spoken import phrase, spoken
from tariff_pub.writers.pdf.strips import BASELINE, LEADING, Frame, Strip, Tag, noted
from tariff_pub.writers.pdf.tables import table_strips
from tariff_pub.writers.pictures import picture
from tariff_pub.writers.targets import Targets

_NUMBER_ROOM = 36
_UNSPLIT_LEAD = 6  # lines of a paragraph that goes whole to the page of what it introduces
_UNSPLIT_NOTES = 14
_CONTINUED = {"en": " (continued)", "fr": " (suite)"}


class Flow:
    """Typesets one part. `open_levels` are the headings in force, which carry over from part to part."""

    def __init__(self, frame: Frame, tag: Tag, number: int, targets: Targets, open_levels: list[int]) -> None:
        self.frame, self.tag, self.number, self.targets = frame, tag, number, targets
        self.open_levels = open_levels
        self._title: tuple[Text, Tag] | None = None  # the heading of the section in hand

    def part(self, part: Part, legend: Text) -> list[Strip]:
        """The part's strips in reading order, ready to be broken into pages."""
        style = self.frame.style
        strips = []
        if part.kind != "pages" and style.logo:
            logo = self._described("Figure", text(phrase("logo", self.frame.language)), b.Element())
            strips.append(self._image(style.logo, logo, *looks.LOGO_BOX, share=0))
        if part.kind == "cover":
            strips.append(Strip(looks.COVER_DROP, ink=box(0, looks.COVER_DROP - 22, 72, 5, style.colour)))
        blocks = (*part.blocks, *([b.Paragraph(legend, "callout")] if legend else []))
        for block, following in zip_longest(blocks, blocks[1:]):
            if block.anchor:
                self._title = None
            own = self._block(block, following)
            if looks.introduces(block, following):
                for strip in own if len(own) <= _UNSPLIT_LEAD else own[-1:]:
                    strip.keep = True
            strips += noted(own, block)
        self._attach_footnotes(part, strips)
        return strips

    def _attach_footnotes(self, part: Part, strips: list[Strip]) -> None:
        """Gives each footnote to the first strip that holds its mark."""
        waiting = {f"#{note.anchor}": note for note in part.numbered_notes}
        for strip in strips if waiting else ():
            for tag, _, _, line in strip.lines:
                for note in filter(None, [waiting.pop(each.link or "", None) for each in line.stretches]):
                    own = Tag("Note")
                    tag.footnotes += (own,)
                    lines = noted(self._lines(note.text, LOOKS["note"], own), note)
                    lines[-1].height += 2
                    strip.footnotes += tuple(lines)

    def _block(self, block: b.Block, following: b.Block | None) -> list[Strip]:
        match block:
            case b.Heading():
                return self._heading(block, following)
            case b.Paragraph():
                return self._paragraph(block)
            case b.Listing():
                return self._listing(block)
            case b.Table():
                return self._table(block)
            case b.Image():
                tag = self._described("Figure", text(block.alt), block)
                return [self._image(block.data, tag, self.frame.width, self.frame.height * 0.75, share=0.5)]
            case b.DisplayedFormula():
                tag = self._described("Formula", block.text, block)
                return self._lines(block.text, LOOKS["formula"], tag, share=0.5)
            case b.BarChart():
                return self._chart(block)
            case b.LineChart():
                return self._line_chart(block)
            case b.OutsidePage():
                return [self._outside_page(block)]
            case b.Address():
                return self._address(block)
            case b.Contents():
                return self._contents(block)
        assert_never(block)

    def _described(self, kind: str, words: Text, element: b.Element) -> Tag:
        """Tags what is read as a description, which must then say what a redline shows."""
        pieces = [(run.text, run.change or element.change) for run in words]
        return self.tag.add(kind, f"/Alt{string(spoken(pieces, self.frame.language))}")

    def _lines(self, runs: Text, look: Look, tag: Tag, share: float = 0, width: float = 0) -> list[Strip]:
        """Sets text as one strip for each line. `share` of each line's slack goes to its left."""
        frame = self.frame
        pen = frame.pen(look.scale, frame.style.colour if look.coloured else looks.INK, look.bold, look.italic)
        width = width or frame.width - look.indent
        leading = pen.size * (LEADING if look.scale < 1.4 else 1.2)
        strips = [
            Strip(
                leading, [(tag, look.indent + (width - line.width) * share, pen.size * BASELINE, line)], keep=look.keep
            )
            for line in wrap(runs, width, pen)
        ]
        if len(strips) > 1:
            strips[0].keep = strips[-2].keep = True  # no line stands alone at the foot or the top of a page
        if strips:
            strips[0].before, strips[-1].after = look.before, look.after
        return strips

    def _heading(self, heading: b.Heading, following: b.Block | None) -> list[Strip]:
        while self.open_levels and self.open_levels[-1] >= heading.level:
            self.open_levels.pop()
        self.open_levels.append(heading.level)
        tag = self.tag.add(f"H{min(len(self.open_levels), 6)}")  # a screen reader must find no level skipped
        self._title = heading.text, tag
        titled = isinstance(following, b.Heading) or (
            isinstance(following, b.Paragraph) and following.style == "headline"
        )
        level = heading.level
        if level == 0 and not titled:  # a division with no title under it is the page's title itself
            level = 1
        strips = self._lines(heading.text, LOOKS[f"h{min(level, 6)}"], tag)
        if strips:
            strips[0].new_page = heading.new_page
        return strips

    def _paragraph(self, paragraph: b.Paragraph, kind: str = "P") -> list[Strip]:
        if not paragraph.text:
            return []
        look, style, width = LOOKS[paragraph.style], self.frame.style, self.frame.width
        strips = self._lines(paragraph.text, look, self.tag.add(kind), width=width - 2 * look.indent)
        if strips and paragraph.style == "callout":
            strips = [Strip(5, before=look.before, keep=True), *strips, Strip(5, after=look.after)]
            strips[1].before, strips[-2].after, strips[-2].keep = 0, 0, True
            for strip in strips:
                strip.ink = box(0, 0, width, strip.height + 0.3, style.tint)
        return strips

    def _listing(self, listing: b.Listing) -> list[Strip]:
        strips: list[Strip] = []
        # By depth: the list that is open, and the body of its latest item.
        lists: list[Tag] = []
        bodies: list[Tag] = []
        members: dict[Tag, list[b.ListItem]] = {}
        for place, item in enumerate(listing.items):
            depth = min(item.depth, len(bodies))
            label, (sign, words) = None, sign_and_words(item, depth)
            shown = item.depth if listing.resumes else depth
            if listing.resumes:
                sign, words = ((), item.text) if item.continues else sign_and_words(item, shown)
            if not item.continues or depth == len(bodies):
                if depth == len(bodies):
                    lists[depth:] = [(bodies[-1] if bodies else self.tag).add("L")]
                entry = lists[depth].add("LI")
                members.setdefault(lists[depth], []).append(item)
                label = entry.add("Lbl") if sign else None
                bodies[depth:] = [entry.add("LBody")]
            del bodies[depth + 1 :]
            indent = looks.LIST_INDENT * (min(shown, looks.DEEPEST_INDENT) + 1)
            indent += looks.PARAGRAPH_INDENT - looks.LIST_INDENT if listing.paragraphs else 0
            is_paragraph = listing.paragraphs and not depth
            look = LOOKS["body"]._replace(before=6) if is_paragraph else LOOKS["item"]
            lines = self._lines(words or text(" "), look._replace(indent=indent), bodies[depth].add("P"))
            if label and lines:
                line = wrap(sign, self.frame.width, self.frame.pen())[0]
                left = 0 if is_paragraph else max(indent - 6 - line.width, 0)
                lines[0].lines.insert(0, (label, left, lines[0].lines[0][2], line))
            if is_paragraph:
                lines[-1].keep = plain(words).endswith(":")
            elif lines and place < len(listing.items) - 1 and place in (0, len(listing.items) - 2):
                lines[-1].keep = True  # neither the first item nor the last is left alone on a page
            strips += noted(lines, item)
        for tag, items in members.items():
            tag.entries = list_numbering(items)
        if strips:
            strips[-1].after = LOOKS["body"].after
        return strips

    def _table(self, table: b.Table) -> list[Strip]:
        frame = self.frame
        size = frame.style.font_size * looks.TABLE_SCALE
        caption = b.Paragraph(table.caption, "caption")
        strips = []
        for grid in fit(table, frame.width, size, family(frame.style.fonts), frame.language):
            above = noted(self._paragraph(caption), caption)
            title = (table.caption, above[0].lines[0][0]) if above else self._title
            strips += above + table_strips(grid, frame, self.tag, partial(self._continued, title))
        notes = [
            strip for note in table.notes for strip in noted(self._paragraph(replace(note, style="note"), "Note"), note)
        ]
        for strip in notes[:-1] if len(notes) <= _UNSPLIT_NOTES else ():
            strip.keep = True
        strips += notes
        if strips:
            strips[-1].after = 11
        return strips

    def _continued(self, title: tuple[Text, Tag] | None) -> list[Strip]:
        if title is None:
            return []
        words = text(title[0], _CONTINUED[self.frame.language.partition("-")[0]])
        strips = self._lines(words, LOOKS["caption"], title[1])
        for strip in strips[-1:]:
            strip.height += strip.after
        return strips

    def _image(self, data: bytes, tag: Tag, width: float, height: float, share: float) -> Strip:
        width, height = picture(data).fitted(width, height)
        return Strip(height, before=6, after=12, image=(tag, data, (self.frame.width - width) * share, width, height))

    def _chart(self, chart: b.BarChart) -> list[Strip]:
        width, look = self.frame.width, Look(looks.TABLE_SCALE, keep=True, after=0)
        labels = width * looks.CHART_LABELS
        strips = self._paragraph(b.Paragraph(text(chart.title), "caption"))
        bars = "; ".join(f"{bar.label}: {bar.printed}" for bar in chart.bars)
        tag = self._described("Figure", text(f"{chart.title}. {bars}"), chart)
        extents = looks.bar_extents(chart, width * (1 - looks.CHART_LABELS - looks.CHART_VALUES))
        for bar, (start, length) in zip(chart.bars, extents, strict=True):
            lines = self._lines(text(bar.label or " "), look, tag, width=labels - 8)
            value = self._lines(text(bar.printed), look._replace(indent=labels + start + length + 5), tag)
            lines[0].lines += [line for strip in value[:1] for line in strip.lines]
            lines[0].ink = box(
                labels + start, 1, length, 10.5, looks.MUTED_BAR if bar.muted else self.frame.style.colour
            )
            lines[-1].after = 3
            strips += lines + value[1:]
        if strips:
            strips[-1].keep, strips[-1].after = False, 11
        return strips

    def _line_chart(self, chart: b.LineChart) -> list[Strip]:
        frame, title = self.frame, self._paragraph(b.Paragraph(text(chart.title), "caption"))
        strokes, labels = line_chart.drawn(chart, frame.width, frame.style.colour)
        tag = self._described("Figure", text(line_chart.spoken(chart)), chart)
        strip, pen = (
            Strip(line_chart.HEIGHT, after=11),
            frame.pen(line_chart.TYPE_SIZE / frame.style.font_size, looks.GREY),
        )
        for points, colour, weight, dashed in strokes:
            path = " ".join(f"{x:.2f} {-y:.2f} {'l' if at else 'm'}" for at, (x, y) in enumerate(points))
            strip.ink += f"{rgb(colour)} RG {weight} w [{'5 3' if dashed else ''}] 0 d 1 j {path} S\n"
        for words, x, y, share in labels:
            strip.lines += [(tag, x - line.width * share, y, line) for line in wrap(text(words), 10_000, pen)[:1]]
        return [*title, strip]

    def _outside_page(self, page: b.OutsidePage) -> Strip:
        """Made small enough to stand clear of the head and foot. It has margins of its own, and so may use ours."""
        frame, (width, height) = self.frame, page.size
        scale = min((frame.width + frame.style.side_margin) / width, frame.height / height, 1)
        tag = self._described("Figure", text(page.alt), page)
        return Strip(
            height * scale, image=(tag, page, (frame.width - width * scale) / 2, width * scale, height * scale)
        )

    def _address(self, address: b.Address) -> list[Strip]:
        style, (width, height) = self.frame.style, looks.ADDRESS_BOX
        pen, tag = self.frame.pen(), self.tag.add("P")
        words = text("\n".join(line for line in address.lines if line.strip()))
        # A long address is set smaller until it fits the envelope's window.
        while len(lines := wrap(words, width, pen)) * pen.size * 1.2 > height and pen.size > 7:
            pen = pen._replace(size=pen.size - 1)
        left = style.address_left - style.side_margin
        set_lines = [(tag, left, pen.size * (BASELINE + 1.2 * number), line) for number, line in enumerate(lines)]
        return [Strip(max(height, len(lines) * pen.size * 1.2), set_lines, after=12, top=style.address_top)]

    def _contents(self, contents: b.Contents) -> list[Strip]:
        entries = self.targets.bookmarks() if contents.bookmarks else self.targets.contents(self.number, contents.depth)
        if not entries:
            return []
        levels = sorted({heading.level for _, heading in entries})
        listing, strips, top = self.tag.add("TOC"), [], levels[-1]
        for place, heading in entries:
            major = heading.level == levels[0] != levels[-1]
            top = min(top, heading.level)
            look = Look(0.95, 7 if major else 0, 1, bold=major, indent=14 * (heading.level - top))
            tag = listing.add("TOCI").add("Reference")
            runs = tuple(replace(run, link=None) for run in heading.text)
            lines = self._lines(runs, look, tag, width=self.frame.width - look.indent - _NUMBER_ROOM)
            if lines:
                lines[-1].entry = (
                    tag,
                    place,
                    look.indent + lines[-1].lines[0][3].width,
                    self.frame.pen(look.scale, bold=major),
                )
                lines[-1].keep = major
            strips += noted(lines, replace(heading, anchor=""))
        if strips:
            strips[-1].after = 11
        return strips
