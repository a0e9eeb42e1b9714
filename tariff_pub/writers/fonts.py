"""The four faces of the house font, with the widths of the words set in them."""

import unicodedata
from functools import cache
from typing import Any

from tariff_pub.errors import Source, TariffError

_BUNDLED = ("SourceSansPro", "SourceSansProBold", "SourceSansProIt", "SourceSansProBoldIt")
_CACHED_WORDS = 100_000
_EQUIVALENTS = str.maketrans(
    {"\t": " ", "\r": None, "\u00ad": None, "\u200b": None, "\u2060": None, "\ufeff": None, "\u2011": "-"}
    | {"\u2010": "-", "\u2028": "\n", "\u2029": "\n", "\u202f": "\u00a0", "\u2009": "\u00a0", "\u200e": None}
)


class Face(dict[str, float]):
    """Maps a word to its width in ems, measuring each word once."""

    def __init__(self, path: str, number: int) -> None:
        from reportlab.pdfbase.ttfonts import TTFontFile

        try:
            self.file: Any = TTFontFile(path)
        except Exception:  # the parser fails in many ways on a file that is no font
            message = "this is not a TrueType font that may be embedded. Name another .ttf file."
            raise TariffError(message, Source(path)) from None
        self.path, self.number = path, number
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

    def covers(self, words: str) -> bool:
        """Whether the face has a glyph for every character."""
        return self._known.issuperset(words)


class Family:
    """The regular, bold, italic and bold italic faces, numbered in that order."""

    def __init__(self, paths: tuple[str, ...]) -> None:
        self.faces = [Face(path, number) for number, path in enumerate(paths)]
        self.regular, self.bold, self.italic, self.bold_italic = self.faces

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
def family(paths: tuple[str, ...]) -> Family:
    """Loads four font files once for the process. With no paths, it is the bundled family."""
    if not paths:
        from font_source_sans_pro import font_files_ttf

        paths = tuple(font_files_ttf[name] for name in _BUNDLED)
    return Family(paths)


def settable(words: str) -> str:
    """With accents composed, invisible characters dropped, and look-alikes for signs that fonts seldom have."""
    if words.isascii() and words.isprintable():  # most text, and there is nothing in it to change
        return words
    return unicodedata.normalize("NFC", words).translate(_EQUIVALENTS)
