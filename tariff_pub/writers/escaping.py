"""Keeps text as text inside XML and HTML."""

import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(words: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _FORBIDDEN.sub(" ", words)


def escape(words: str) -> str:
    """Makes words safe as an element's content or a double-quoted attribute."""
    return printable(words).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
