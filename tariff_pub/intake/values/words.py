"""Ids, and yes or no, as people type them."""

import keyword
import re

from tariff_pub.errors import TariffError

_ID = re.compile(r"[a-z][a-z0-9_]{0,79}")
_FLAGS = {"true": True, "yes": True, "y": True, "1": True, "false": False, "no": False, "n": False, "0": False}


def read_id(text: str) -> str:
    if not _ID.fullmatch(text):
        raise TariffError(f"{text[:80]!r} cannot be an id. Use a-z, digits and _, and start with a letter.")
    if keyword.iskeyword(text):
        raise TariffError(f"{text} cannot be an id, because formulas reserve the word. Choose another.")
    return text


def read_flag(text: str) -> bool:
    if text.lower() not in _FLAGS:
        raise TariffError(f"{text[:80]!r} is neither true nor false. Write one of those.")
    return _FLAGS[text.lower()]
