"""A few words for the bill itself, within the number of characters that the billing system allows."""

import unicodedata

from tariff_pub.doctree.blocks import Listing, Paragraph
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import Text, plain
from tariff_pub.errors import TariffError

_PLAIN_SIGNS = str.maketrans({"\N{MINUS SIGN}": "-", "–": "-", "‘": "'", "’": "'", "“": '"', "”": '"'})


def bill_message(notice: Publication, characters: int, name: str) -> str:
    """The first of the template's listed wordings that fits, and then each of its paragraphs for which there is room.

    Only whole sentences come and go, so no figure is ever cut.
    """
    blocks = notice.parts[0].blocks
    wordings = [_one_line(item.text) for block in blocks if isinstance(block, Listing) for item in block.items]
    extras = [_one_line(block.text) for block in blocks if isinstance(block, Paragraph)]
    if not wordings:
        wordings, extras = extras[:1] or [""], extras[1:]
    message = next((each for each in wordings if len(each) <= characters), None)
    if message is None:
        problem = f"the bill message {name} needs {min(map(len, wordings))} characters, and has {characters}."
        raise TariffError(f"{problem} Allow more with --characters, or shorten its template.")
    for extra in extras:
        if len(message) + 1 + len(extra) <= characters:
            message += f" {extra}"
    return message


def _one_line(runs: Text) -> str:
    """With ordinary spaces, quotes and dashes, since billing systems seldom print the typographer's."""
    return " ".join(unicodedata.normalize("NFC", plain(runs)).translate(_PLAIN_SIGNS).split())
