"""A form made ready to fill in many times: as a tree, or as a Word file whose XML is written once."""

from functools import cached_property, lru_cache
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from tariff_pub.doctree.blanks import BLANK, Filler, filler
from tariff_pub.doctree.publication import Publication
from tariff_pub.writers.archive import pack
from tariff_pub.writers.docx.writer import docx_members
from tariff_pub.writers.escaping import escape, printable

_LINE_BREAK = '</w:t><w:br/><w:t xml:space="preserve">'


class Stencil:
    """Fills in one form for customer after customer.

    The first two entries, the address and the account, are the customer's own text. The rest are figures.
    """

    def __init__(self, form: Publication) -> None:
        self.form = form
        self.blanks: list[int] | None = None  # in the order of the printed page, once a print batch has found it

    def tree(self, entries: list[str]) -> Publication:
        """The form with its blanks filled, for any writer."""
        notice: Publication = self._fill([*map(printable, entries[:2]), *entries[2:]])
        return notice

    def docx(self, entries: list[str]) -> bytes:
        """The filled form as a Word file. Only the members that have blanks are compressed anew."""
        safe = [escape(entries[0]).replace("\n", _LINE_BREAK), escape(entries[1]), *entries[2:]]
        fixed, varying = self._members
        packed = BytesIO(fixed)
        with ZipFile(packed, "a") as archive:
            for name, pieces in varying.items():
                member = ZipInfo(name)
                member.create_system = 0
                xml = "".join([safe[int(piece)] if at % 2 else piece for at, piece in enumerate(pieces)])
                archive.writestr(member, xml, ZIP_DEFLATED, 1)
        return packed.getvalue()

    @cached_property
    def _fill(self) -> Filler:
        return filler(self.form) or (lambda _: self.form)

    @cached_property
    def _members(self) -> tuple[bytes, dict[str, list[str]]]:
        """The archive of all that has no blank, and each other member cut at its blanks."""
        members = docx_members(self.form)
        cut = {
            name: BLANK.split(xml.decode(errors="replace")) for name, xml in members.items() if name.endswith(".xml")
        }
        varying = {name: pieces for name, pieces in cut.items() if len(pieces) > 1}
        return pack({name: content for name, content in members.items() if name not in varying}), varying


stencil_of = lru_cache(maxsize=256)(Stencil)
