"""Phrase tables: a book's own English labels, each with its French."""

import re
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.library.log import FaultLog
from tariff_pub.library.yaml.reader import read_yaml
from tariff_pub.model.book import Book

FOLDER = "translations"
FRENCH = "fr.yaml"
BLANK = "{n}"  # stands for any figure or code, so that one phrase serves "First 30 m³" and "First 100 m³"


def read_phrases(path: Path) -> dict[str, str]:
    """A table of phrases. By the English, with its spacing evened out. A file that is not there has none."""
    log = FaultLog()
    phrases = _phrases(path, log) if path.exists() else {}
    log.raise_any()
    return phrases


def check_translations(book: Book, log: FaultLog) -> None:
    """Logs the faults in the book's phrase tables."""
    for path in sorted((book.folder / FOLDER).glob("[!.]*.y*ml")):
        with log.catching(Source(str(path))):
            if path.name != FRENCH:
                raise TariffError(f"notices are translated into French only. Name this file {FRENCH}, or remove it.")
            _phrases(path, log)


def evened(phrase: str) -> str:
    """A phrase with single spaces, so that wrapping does not hide its translation."""
    return " ".join(phrase.split())


def _phrases(path: Path, log: FaultLog) -> dict[str, str]:
    tree = read_yaml(path)
    log.faults += tree.faults
    if not isinstance(tree.data, dict):
        raise TariffError("this is not a table of phrases. Write each line as English: French.", tree.source())
    phrases = {}
    for english, french in tree.data.items():
        source = tree.source(english)
        if not isinstance(french, str) or not french.strip():
            log.add(f"{english[:60]} has no translation. Write it after the colon, as text.", source)
        elif english.count(BLANK) != french.count(BLANK):
            log.add(f"the English has {BLANK} {english.count(BLANK)} times. Give the French as many.", source)
        elif _figures(english) != _figures(french):
            log.add(f"the figures in this translation are not those of '{english[:60]}'. Make them agree.", source)
        else:
            phrases[evened(english)] = french.strip()
    return phrases


def _figures(phrase: str) -> list[str]:
    return sorted(re.findall("[0-9]+", re.sub(r"(?<=[0-9])(?:[.,]|\s(?=[0-9]{3}))", "", phrase)))
