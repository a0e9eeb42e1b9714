"""Embeds fonts and images."""

import re
import zlib
from functools import lru_cache
from hashlib import sha256
from io import BytesIO

from tariff_pub.writers.fonts import Face
from tariff_pub.writers.pdf.objects import Objects

_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


def embed_font(objects: Objects, face: Face, letters: set[str]) -> int:
    """Embeds the subset of a face that holds `letters`, and gives the font object's number.

    Text is written in Unicode itself, so a line needs no re-coding for each document's subset.
    """
    file = face.file
    codes = sorted(map(ord, letters))
    glyphs = {0: 0}  # the subset numbers its glyphs in the order in which it meets them
    glyph_map = bytearray(2 * codes[-1] + 2)
    for code in codes:
        glyph_map[2 * code : 2 * code + 2] = glyphs.setdefault(file.charToGlyph.get(code, 0), len(glyphs)).to_bytes(2)
    subset = file.makeSubset(codes)
    # PDF names a subset with six capital letters and a plus.
    prefix = "".join(chr(65 + byte % 26) for byte in sha256(subset).digest()[:6])
    name = f"/{prefix}+{re.sub(r'[^A-Za-z0-9-]', '', file.name.decode('latin-1'))}"
    descriptor = objects.add(
        f"<</Type/FontDescriptor/FontName{name}/Flags 4/FontBBox[{' '.join(f'{edge:.0f}' for edge in file.bbox)}]"
        f"/ItalicAngle {file.italicAngle:.1f}/Ascent {file.ascent:.0f}/Descent {file.descent:.0f}"
        f"/CapHeight {file.capHeight:.0f}/StemV {file.stemV}"
        f"/FontFile2 {objects.stream(subset, f'/Length1 {len(subset)}')} 0 R>>"
    )
    widths = " ".join(f"{code}[{face[chr(code)] * 1000:.1f}]" for code in codes)
    glyph_font = objects.add(
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont{name}/FontDescriptor {descriptor} 0 R/W[{widths}]"
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
        f"/CIDToGIDMap {objects.stream(bytes(glyph_map))} 0 R>>"
    )
    # A CMap allows 100 entries in a block.
    batches = [codes[first : first + 100] for first in range(0, len(codes), 100)]
    pairs = "\n".join(
        f"{len(batch)} beginbfchar\n" + "".join(f"<{code:04x}> <{code:04x}>\n" for code in batch) + "endbfchar"
        for batch in batches
    )
    return objects.add(
        f"<</Type/Font/Subtype/Type0/BaseFont{name}/Encoding/Identity-H/DescendantFonts[{glyph_font} 0 R]"
        f"/ToUnicode {objects.stream(_TO_UNICODE.format(pairs).encode())} 0 R>>"
    )


def embed_image(objects: Objects, data: bytes) -> int:
    """Embeds a PNG or JPEG, flattened onto white, and gives its object's number."""
    return objects.stream(*_pixels(data), compress=False)


@lru_cache(maxsize=8)
def _pixels(data: bytes) -> tuple[bytes, str]:
    from PIL import Image

    with Image.open(BytesIO(data)) as image:
        entries = f"/Subtype/Image/Width {image.width}/Height {image.height}/BitsPerComponent 8/ColorSpace/DeviceRGB"
        if image.format == "JPEG" and image.mode == "RGB":
            return data, f"{entries}/Filter/DCTDecode"
        on_paper = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        return zlib.compress(on_paper.convert("RGB").tobytes()), f"{entries}/Filter/FlateDecode"
