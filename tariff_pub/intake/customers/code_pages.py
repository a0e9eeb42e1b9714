"""Notices text that may have been read, or once saved, in the wrong code page."""

import pyarrow as pa
import pyarrow.compute as pc

from tariff_pub.intake.customers.chunk import Chunk, bytes_of

_BEYOND_ASCII = r"[^\x00-\x7f\xa0²³]"  # but for the signs in numbers and units
_GARBLED = r"\x{fffd}|[ÃÂ][\x{80}-\x{bf}]|â€"  # a lost letter, or UTF-8 that was once read as Windows-1252


def misread_text(chunk: Chunk, encoding: str) -> str:
    """A warning that quotes the first doubtful cell, or "".

    No file says which code page it is in, and Dvořák in one is a plausible Dvoøák in another. So any is doubtful.
    """
    guessed = encoding == "cp1252"
    for name, column in chunk.columns.items():
        if pa.types.is_binary(column.type) or pa.types.is_large_string(column.type):
            column = chunk.text(name)
        if pa.types.is_string(column.type) and bytes_of(column)[0].max(initial=0) > 127:
            place = pc.index(pc.match_substring_regex(column, _BEYOND_ASCII if guessed else _GARBLED), True).as_py()
            if place >= 0:
                quoted = f"row {chunk.rows[place]} reads '{' '.join(column[place].as_py().split())[:60]}'"
                cause = "the file is not Unicode, and was taken for Windows-1252" if guessed else "some text is garbled"
                return f"{cause}: {quoted}. If that is misspelt, export the file again in the encoding UTF-8."
    return ""
