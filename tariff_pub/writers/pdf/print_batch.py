"""A PDF of many letters, for the printer, made without laying each one out.

In most fonts every digit is as wide as the figure space. Letters whose figures have the same lengths then have the same
layout, so one master is set with figure spaces, and each letter is a copy of its pages with the digits put in.
A batch carries no tags for screen readers; a notice in a file of its own does.
"""

import re
import zlib
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from tariff_pub.doctree.blanks import BLANK
from tariff_pub.doctree.blocks import Address, elements, texts
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.writers.escaping import printable
from tariff_pub.writers.fonts import family
from tariff_pub.writers.pdf.flow import Flow
from tariff_pub.writers.pdf.glyphs import check_glyphs
from tariff_pub.writers.pdf.layout import lay_out
from tariff_pub.writers.pdf.objects import Objects, string
from tariff_pub.writers.pdf.painter import Painter, PdfContext
from tariff_pub.writers.pdf.resources import embed_font, embed_image
from tariff_pub.writers.pdf.strips import Frame, Strip, Tag
from tariff_pub.writers.stencil import Stencil
from tariff_pub.writers.targets import Targets

_DIGITS, _STAND_IN = "0123456789", "\N{FIGURE SPACE}"
_MASKED = str.maketrans(dict.fromkeys(_DIGITS, _STAND_IN))
_NOT_DIGITS = re.compile("[^0-9]+")
_SHOWN = re.compile(r"(?<=<)[0-9a-f]+(?=> Tj)")  # text in a page's content, four hex digits to a character
_GAP, _NEXT_PAGE = "\0", "\f"
Glyphs = defaultdict[int, set[str]]


@dataclass(frozen=True, slots=True, eq=False)
class _Master:
    """The laid-out pages that all letters with figures of the same lengths share.

    The content of its pages, but for the address. `pieces` has an empty place between each two, for a digit.
    """

    pieces: list[str]
    letters: Glyphs
    images: dict[bytes, int]
    frame: Frame

    def pages(self, digits: str) -> list[str]:
        """Each page's content stream, with one letter's digits put in."""
        pieces = self.pieces.copy()
        pieces[1::2] = digits
        return "".join(pieces).split(_NEXT_PAGE)


def write_print_batch(
    notices: Sequence[tuple[Stencil, list[str]]], title: str, two_sided: bool = False
) -> tuple[bytes, list[int]]:
    """Writes many notices as one PDF.

    The file, and how many pages each notice took. Each comes as its stencil and the entries for its blanks.
    If `two_sided`, a blank page, which is not counted, follows each notice that ends on the front of a sheet.
    """
    form, objects = notices[0][0].form, Objects()
    parent, resources = objects.reserve(), objects.reserve()
    width, height = form.style.page(landscape=False)
    letters: Glyphs = defaultdict(set)
    masters: dict[_Master, None] = {}
    kids, counts = [], []
    for stencil, entries in notices:
        order = _order(stencil, entries)
        figures = tuple([entry.translate(_MASKED) for entry in entries[1:]] if order else entries[1:])
        masters[master := _master(stencil, figures, bool(order))] = None
        pages = master.pages(_digits(entries, order))
        pages[0] = _address(entries[0], master.frame, height, letters) + pages[0]
        counts.append(len(pages))
        if two_sided and len(pages) % 2:
            pages.append("")
        for content in pages:
            stream = objects.stream(content.encode("ascii"))
            kids.append(
                objects.add(f"<</Type/Page/Parent {parent} 0 R/Resources {resources} 0 R/Contents {stream} 0 R>>")
            )
    references = " ".join(f"{kid} 0 R" for kid in kids)
    objects.add(f"<</Type/Pages/MediaBox[0 0 {width} {height}]/Count {len(kids)}/Kids[{references}]>>", parent)
    objects.add(_resources(form, list(masters), letters, objects), resources)
    duplex = "/ViewerPreferences<</Duplex/DuplexFlipLongEdge>>" if two_sided else ""
    catalog = objects.add(f"<</Type/Catalog/Pages {parent} 0 R/Lang{string(form.language)}{duplex}>>")
    info = objects.add(f"<</Title{string(title)}/Author{string(form.author)}/Producer(tariff-pub)>>")
    return objects.finish(catalog, info), counts


def _digits(entries: list[str], order: Sequence[int]) -> str:
    return _NOT_DIGITS.sub("", "".join([entries[number] for number in order]))


def _order(stencil: Stencil, entries: list[str]) -> Sequence[int]:
    """The form's blanks as they come on the page. There are none if digits cannot be put in afterwards.

    A form's first letter is set both ways, since a template can do what no rule here foresees.
    """
    if stencil.blanks is None:
        check_glyphs(stencil.tree(entries))
        blocks = [block for block in stencil.form.parts[0].blocks if not isinstance(block, Address)]
        words = "".join(run.text for element in elements(blocks) for runs in texts(element) for run in runs)
        order = [int(number) for number in BLANK.findall(words)]
        faces = family(stencil.form.style.fonts).faces
        is_tabular = all(len({face.letters.get(sign) for sign in _DIGITS + _STAND_IN}) == 1 for face in faces)
        master, digits = (
            _master(stencil, tuple(each.translate(_MASKED) for each in entries[1:]), True),
            _digits(entries, order),
        )
        fits = is_tabular and len(master.pieces) // 2 == len(digits)
        stencil.blanks = (
            order if fits and master.pages(digits) == _master(stencil, tuple(entries[1:]), False).pages("") else []
        )
    return stencil.blanks


@lru_cache(maxsize=2048)
def _master(stencil: Stencil, figures: tuple[str, ...], with_gaps: bool) -> _Master:
    notice = stencil.tree(["", *figures])
    layout = lay_out(notice)
    context = PdfContext(notice, layout, Objects(), [0] * len(layout.pages))
    pictures = (strip.image[1] for page in layout.pages for _, strip, _ in page.strips if strip.image)
    # Names that hold in every file.
    context.images = {data: zlib.crc32(data) for data in pictures if isinstance(data, bytes)}
    content = _NEXT_PAGE.join(Painter(context, number).paint().decode() for number in range(len(layout.pages)))
    pieces = (_SHOWN.sub(_with_gaps, content) if with_gaps else content).replace(_GAP, _GAP * 2).split(_GAP)
    return _Master(pieces, context.letters, context.images, layout.pages[0].frame)


def _with_gaps(shown: re.Match[str]) -> str:
    """A digit's code is 003 and then the digit itself."""
    codes, stand_in = shown[0], f"{ord(_STAND_IN):04x}"
    if stand_in not in codes:
        return codes
    return "".join(
        [f"003{_GAP}" if (code := codes[at : at + 4]) == stand_in else code for at in range(0, len(codes), 4)]
    )


def _address(address: str, frame: Frame, page_height: float, letters: Glyphs) -> str:
    part, style = Part((Address(tuple(printable(address).split("\n"))),)), frame.style
    strip: Strip = Flow(frame, Tag("Sect"), 0, Targets(Publication("", ())), []).part(part, ())[0]
    operators = []
    for _, x, y, line in strip.lines:
        for face, words in line.letters:
            letters[face].update(words)
        place = f"{style.side_margin + x:.2f} {page_height - style.address_top - y:.2f}"
        operators += [f"q 1 0 0 1 {place} cm {stretch.operators} Q\n" for stretch in line.stretches]
    return "".join(operators)


def _resources(form: Publication, masters: list[_Master], letters: Glyphs, objects: Objects) -> str:
    for master in masters:
        for face, used in master.letters.items():
            letters[face] |= used - {_STAND_IN} | set(_DIGITS) if len(master.pieces) > 1 else used
    faces = family(form.style.fonts).faces
    fonts = "".join(f"/F{n} {embed_font(objects, faces[n], used)} 0 R" for n, used in sorted(letters.items()))
    pictures = {data: name for master in masters for data, name in master.images.items()}
    images = "".join(f"/I{name} {embed_image(objects, data)} 0 R" for data, name in pictures.items())
    return f"<</Font<<{fonts}>>/XObject<<{images}>>/ExtGState<</Overprint<</BM/Multiply>>>>>>"
