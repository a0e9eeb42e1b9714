"""Makes ids from the names and labels in imported files."""

import keyword
import re
from collections.abc import Container
from itertools import count

from tariff_pub.intake.files import safe_name

_LONGEST = 70


def make_id(text: str, taken: Container[str] = (), max_words: int = 20, prefix: str = "n") -> str:
    """A valid id that is not in `taken`. `prefix` goes before one that would start with a digit or be reserved."""
    words = re.findall("[a-z0-9]+", safe_name(re.sub("['’]", "", text)).lower())[:max_words]
    stem = "_".join(words)[:_LONGEST].rstrip("_")
    if not stem[:1].isalpha() or keyword.iskeyword(stem):
        stem = f"{prefix}_{stem}"
    if stem not in taken:
        return stem
    numbered = (f"{stem}_{n}" for n in count(2))
    return next(name for name in numbered if name not in taken)


def code_id(word: str, code: str) -> str:
    """`m1` for Rate M1, `rate_01` for Rate 01 and `rider_c` for Rider C."""
    stands_alone = word == "rate" and code[:1].isalpha() and any(map(str.isdigit, code))
    return make_id(code if stands_alone else f"{word} {code}")
