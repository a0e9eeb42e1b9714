"""Edits a user's own file, so that all but the edit stays byte for byte: comments, line ends and encoding."""

import re
from collections import Counter
from contextlib import suppress
from difflib import SequenceMatcher

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.values.text import decode, saved_as
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.library.yaml.writer import yaml_scalar

_LINE = re.compile(r"([^\r\n]*)(\r\r\n|\r\n|\r|\n|\Z)")


def edited(original: bytes, text: str, file: str) -> bytes:
    """`text`, an edit of what `original` reads as, saved as the original was."""
    mark, codec = saved_as(original, file)
    before, after = decode(original, file).split("\n"), text.split("\n")
    saved = _LINE.findall(original.removeprefix(mark).decode(codec))[: len(before)]
    usual = Counter(end for _, end in saved if end).most_common(1)
    lines = [(line, usual[0][0] if usual else "\n") for line in after]
    for old, new, count in SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks():
        for step in range(count):
            line, end = saved[old + step]
            lines[new + step] = line, end or lines[new + step][1]
    lines[-1] = lines[-1][0], ""
    try:
        return mark + "".join(line + end for line, end in lines).encode(codec)
    except UnicodeEncodeError as error:
        message = f"this file's encoding cannot hold {error.object[error.start]!r}, so nothing was written."
        raise TariffError(f"{message} Save the file as UTF-8, and run this again.", Source(file)) from None


def with_scalar(text: str, file: str, key: str, value: str) -> str:
    """The YAML with a new value for a top-level key, and the rest of that line as it was."""
    tree = parse_yaml(text, file)
    start = sum(len(line) + 1 for line in text.split("\n")[: tree.source(key).line - 1])
    # The old value could also stand in a comment or in the key, so each place is tried until the YAML reads rightly.
    for found in list(re.finditer(re.escape(tree.data[key].strip()), text[start:]))[:10]:
        for spelling in (yaml_scalar(value), value):
            result = text[: start + found.start()] + spelling + text[start + found.end() :]
            with suppress(TariffError):
                data = parse_yaml(result, file).data
                if str(data.get(key)).strip() == value and data | {key: ""} == tree.data | {key: ""}:
                    return result
    raise TariffError(f"{key} is written in a way that cannot be changed. Write `{key}: {value}`.", tree.source(key))
