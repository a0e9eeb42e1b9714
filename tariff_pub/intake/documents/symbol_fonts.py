"""The characters that the Symbol and Wingdings fonts show, which files store under the codes of other letters."""

_LATIN = "ABCDEFGHIKLMNOPQRSTUWXYZabcdefghiklmnopqrstuwxyz"
_GREEK = "ΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖαβχδεφγηικλμνοπθρστυωξψζ"
_FONTS = {
    "symbol": {
        **{ord(same): same for same in " !#%&()+,./0123456789:;<=>?[]_{|}"},
        **dict(zip(map(ord, _LATIN), _GREEK, strict=True)),
        **dict(zip(b"\x2a\x2d\xa0\xa2\xa3\xa5\xac\xae\xb0\xb1\xb2\xb3\xb4", "*−€′≤∞←→°±″≥×", strict=True)),
        **dict(zip(b"\xb7\xb8\xb9\xbb\xbc\xbe\xd2\xd3\xd4\xd6\xd7\xe5", "•÷≠≈…—®©™√·∑", strict=True)),
    },
    "wingdings": dict(
        zip(b"\x20\x6c\x6e\x6f\x71\x76\x9f\xa7\xa8\xd8\xe0\xfb\xfc\xfd\xfe", " ••☐☐••▪☐•→✗✓☒☑", strict=True)
    ),
}


def is_symbol_font(font: str) -> bool:
    """Whether the font shows signs in place of letters."""
    return font.lower() == "symbol" or font.lower().startswith(("wingdings", "webdings"))


def symbol_shown(font: str, code: int) -> str | None:
    """What a reader sees for a character code in that font. None if it is not known."""
    # Word moves these fonts' codes up into the private range that starts at F000.
    low = code - 0xF000 if 0xF000 <= code <= 0xF0FF else code
    return _FONTS.get(font.lower(), {}).get(low) if is_symbol_font(font) and low < 0x100 else _ordinary(code)


def _ordinary(code: int) -> str | None:
    return None if 0xE000 <= code <= 0xF8FF or not 0x20 <= code < 0xD800 else chr(code)
