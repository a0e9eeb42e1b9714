"""The four faces of the house font, with the widths of the words set in them."""

import unicodedata
from functools import cache
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any

from tariff_pub.doctree.style import FontFile
from tariff_pub.errors import Source, TariffError

_BUNDLED = ("SourceSansPro", "SourceSansProBold", "SourceSansProIt", "SourceSansProBoldIt")
_REGULAR, _SEMIBOLD = 400, 600
_CACHED_WORDS = 100_000
_EQUIVALENTS = str.maketrans(
    {"\t": " ", "\r": None, "\u00ad": None, "\u200b": None, "\u2060": None, "\ufeff": None, "\u2011": "-"}
    | {"\u2010": "-", "\u2028": "\n", "\u2029": "\n", "\u202f": "\u00a0", "\u2009": "\u00a0", "\u200e": None}
)


class Face(dict[str, float]):
    """Maps a word to its width in ems, measuring each word once."""

    def __init__(self, font: FontFile, number: int) -> None:
        from reportlab.pdfbase.ttfonts import TTFontFile

        try:
            self.file: Any = TTFontFile(BytesIO(font.data))
        except Exception:  # the parser fails in many ways on a file that is no font
            message = "this is not a TrueType font that may be embedded. Name another .ttf file."
            raise TariffError(message, Source(font.path)) from None
        self.data, self.number = font.data, number
        self.letters = {
            chr(code): self.file.charWidths[code] / 1000
            for code, glyph in self.file.charToGlyph.items()
            if glyph and 32 <= code < 0xFFFE
        }
        self._known = {*self.letters, "\n"}

    def __missing__(self, word: str) -> float:
        if len(self) > _CACHED_WORDS:
            self.clear()
        width = self[word] = sum([self.letters.get(letter, 1) for letter in word])
        return width

    @property
    def weight(self) -> int:
        """From 100 for the thinnest to 900 for the blackest. A variable font has that of its default instance."""
        return int.from_bytes(self.file.get_table("OS/2")[4:6]) if "OS/2" in self.file.table else _REGULAR

    def covers(self, words: str) -> bool:
        """Whether the face has a glyph for every character."""
        return self._known.issuperset(words)


class Family:
    """The regular, bold, italic and bold italic faces, numbered in that order."""

    def __init__(self, files: tuple[FontFile, ...]) -> None:
        self.faces = [Face(file, number) for number, file in enumerate(files)]
        self.regular, self.bold, self.italic, self.bold_italic = self.faces
        if self.bold.weight <= self.regular.weight and self.bold.weight < _SEMIBOLD:
            why = "a variable font is set in one weight only" if "fvar" in self.bold.file.table else "it is not bold"
            message = f"bold type cannot be set in this font: {why}."
            raise TariffError(f"{message} Name the family's static bold .ttf file as `bold`.", Source(files[1].path))

    def face(self, bold: bool, italic: bool, words: str = "") -> Face:
        """The face to set these words in. Italics often have fewer signs, and then the upright face stands in."""
        if italic:
            slanted = self.bold_italic if bold else self.italic
            if slanted.covers(words):
                return slanted
        return self.bold if bold else self.regular

    def lacks(self, words: str) -> list[str]:
        """The characters that cannot be printed in both regular and bold."""
        regular, bold = self.regular, self.bold
        if regular.covers(words) and bold.covers(words):
            return []
        return [
            letter for letter in dict.fromkeys(settable(words)) if not (regular.covers(letter) and bold.covers(letter))
        ]


@cache
def family(files: tuple[FontFile, ...]) -> Family:
    """Loads four font files once for the process. With none, it is the bundled family."""
    if not files:
        from font_source_sans_pro import font_files_ttf

        files = tuple(FontFile(name, Path(font_files_ttf[name]).read_bytes()) for name in _BUNDLED)
    return Family(files)


def font_file(data: bytes, path: str) -> FontFile:
    """A font's bytes, as a style holds them."""
    return FontFile(sha256(data).hexdigest(), data, path)


def settable(words: str) -> str:
    """With accents composed, invisible characters dropped, and look-alikes for signs that fonts seldom have."""
    if words.isascii() and words.isprintable():  # most text, and there is nothing in it to change
        return words
    return unicodedata.normalize("NFC", words).translate(_EQUIVALENTS)
