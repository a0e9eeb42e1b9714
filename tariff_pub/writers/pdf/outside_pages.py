"""Copies pages of a PDF made elsewhere into ours, as forms that a page can draw.

Our own pages and their tags are never touched, and the copied text can still be searched.
"""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from pypdf import PageObject, PdfReader, Transformation
from pypdf.generic import ByteStringObject, IndirectObject, StreamObject, TextStringObject

from tariff_pub.writers.pdf.objects import Objects

# These lead back into the other file's pages and tags, which are not copied.
_LEFT_BEHIND = ("/Length", "/Parent", "/StructParent", "/StructParents", "/PieceInfo", "/Metadata")
_TAG_NUMBER = re.compile(rb"/MCID\s+\d+(?=\s*>>\s*BDC)")
_HIDDEN = 2 | 32  # of an annotation's flags


class OutsideFile:
    """One PDF that pages are taken from. What they share, such as a font, is copied once."""

    def __init__(self, data: bytes, objects: Objects) -> None:
        self._reader, self._objects = PdfReader(BytesIO(data)), objects
        self._numbers: dict[int, int] = {}
        self._waiting: list[IndirectObject] = []

    def form(self, number: int) -> int:
        """Writes a page, counted from 0, as a form that stands upright in the unit square, as an image does."""
        page = self._reader.pages[number]
        content = page.get_contents()
        corners = [float(each) for each in page.cropbox]
        bounds = f"/Type/XObject/Subtype/Form/BBox[{_numbers(corners)}]"
        group = f"/Group {self._copy(page['/Group'])}" if "/Group" in page else ""
        drawing = _TAG_NUMBER.sub(b"", content.get_data()) if content is not None else b""
        inner = self._objects.stream(drawing, f"{bounds}{group}/Resources {self._copy(page.get('/Resources', {}))}")
        forms = [(f"{inner} 0 R", Transformation()), *self._annotations(page)]
        while self._waiting:
            self._write(self._waiting.pop())
        names = "".join(f"/X{at} {form}" for at, (form, _) in enumerate(forms))
        operators = "".join(f"q {_numbers(move.ctm)} cm /X{at} Do Q\n" for at, (_, move) in enumerate(forms))
        turned = Transformation().rotate(-page.rotation)
        upright = turned.transform(_onto(_extent(corners, turned), [0, 0, 1, 1]))
        entries = f"{bounds}/Matrix[{_numbers(upright.ctm)}]/Resources<</XObject<<{names}>>>>"
        return self._objects.stream(operators.encode(), entries)

    def _annotations(self, page: PageObject) -> Iterator[tuple[str, Transformation]]:
        """Signatures, stamps and filled-in fields lie on top of a page, and must not be lost."""
        listed: Any = page["/Annots"] if "/Annots" in page else ()  # noqa: SIM401 - only [] follows a reference
        for note in (each.get_object() for each in listed):
            if not isinstance(note, dict) or "/AP" not in note or ("/F" in note and note["/F"] & _HIDDEN):
                continue
            look = note["/AP"]["/N"]
            if not isinstance(look, StreamObject):  # a tick box has a look for each state
                look = look.get(note.get("/AS"))
            if look is not None and (form := look.get_object()):
                matrix: Any = form["/Matrix"] if "/Matrix" in form else (1, 0, 0, 1, 0, 0)  # noqa: SIM401
                box = _extent(form["/BBox"], Transformation(tuple(map(float, matrix))))  # type: ignore[arg-type]
                if box[0] < box[2] and box[1] < box[3]:
                    yield self._copy(form.indirect_reference), _onto(box, _extent(note["/Rect"], Transformation()))

    def _copy(self, value: Any) -> str:
        """An object as our file spells it. Those that it refers to wait their turn, so that no chain is too long."""
        if isinstance(value, IndirectObject):
            if value.idnum not in self._numbers:
                self._numbers[value.idnum] = self._objects.reserve()
                self._waiting.append(value)
            return f"{self._numbers[value.idnum]} 0 R"
        if isinstance(value, dict):
            return f"<<{self._entries(value)}>>"
        if isinstance(value, list):
            return f"[{' '.join(map(self._copy, value))}]"
        if isinstance(value, TextStringObject | ByteStringObject):
            return f"<{value.original_bytes.hex()}>"
        return "null" if value is None else _spelled(value).decode("ascii")

    def _entries(self, entries: dict[Any, Any]) -> str:
        kept = ((key, value) for key, value in entries.items() if key not in _LEFT_BEHIND)
        return " ".join(f"{self._copy(key)} {self._copy(value)}" for key, value in kept)

    def _write(self, reference: IndirectObject) -> None:
        value, number = reference.get_object(), self._numbers[reference.idnum]
        if isinstance(value, StreamObject):
            packed = _spelled(value).partition(b">>\nstream\n")[2].removesuffix(b"\nendstream")
            self._objects.stream(packed, self._entries(value), compress=False, number=number)
        else:
            self._objects.add(self._copy(value), number)


def _spelled(value: Any) -> bytes:
    saved = BytesIO()
    value.write_to_stream(saved)
    return saved.getvalue()


def _numbers(values: Any) -> str:
    return " ".join(f"{each:.8f}" for each in values)


def _extent(box: Any, move: Transformation) -> list[float]:
    """The left, bottom, right and top of a box once it is moved."""
    xs, ys = zip(*(move.apply_on((float(x), float(y))) for x in box[::2] for y in box[1::2]), strict=True)
    return [min(xs), min(ys), max(xs), max(ys)]


def _onto(box: list[float], target: list[float]) -> Transformation:
    """The move that makes one box fill another."""
    across, up = ((target[side + 2] - target[side]) / (box[side + 2] - box[side]) for side in (0, 1))
    return Transformation().translate(-box[0], -box[1]).scale(across, up).translate(target[0], target[1])
