"""Brings the Ontario Energy Board's GasBillData.xml into a library."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Literal

from tariff_pub.api.arguments import FilePath
from tariff_pub.errors import TariffError
from tariff_pub.importers.oeb import books as oeb
from tariff_pub.importers.oeb.data import GasBill, read_gas_bills
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.files import EDITION_FILE, SEAL_FILE
from tariff_pub.library.library import Library
from tariff_pub.library.write.staging import put_in_place, try_out
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.model.book import Book

Outcome = Literal["added", "replaced", "unchanged"]


@dataclass(frozen=True, slots=True)
class ImportedSchedule:
    """What became of one record of the file."""

    book: str
    schedule: str
    effective: date
    outcome: Outcome
    warnings: tuple[str, ...] = ()


def import_oeb(library: Library, file: FilePath, *, overwrite: bool = False) -> list[ImportedSchedule]:
    """Creates the library if need be. Nothing is written unless the whole file can be. Open it again to see them."""
    results, files = [], dict[str, bytes]()
    for book_id, bills in oeb.by_book(read_gas_bills(Path(file))).items():
        folder = library.root / book_id
        book = library.book(book_id) if (folder / "book.yaml").exists() else None
        new = {} if book else {"book.yaml": oeb.book_text(bills).encode()}
        for bill in bills:
            outcome, order = _add(bill, book, new, overwrite)
            if outcome != "unchanged":
                try_out(folder, new, order)
            warnings = tuple(_differences(bill, book)) if book and outcome != "unchanged" else ()
            results.append(ImportedSchedule(book_id, oeb.schedule_id(bill), bill.effective, outcome, warnings))
        files |= {f"{book_id}/{name}": content for name, content in new.items()}
    put_in_place(library.root, files)
    return results


def _add(bill: GasBill, book: Book | None, new: dict[str, bytes], overwrite: bool) -> tuple[Outcome, str]:
    """Adds to `new` the files that the record calls for. Returns what became of it, and its edition's order."""
    editions = book.editions if book else ()
    entry = next((each for each in editions if each.effective == bill.effective), None)
    name = f"{entry.name if entry else bill.effective}/schedules/{oeb.schedule_id(bill)}.yaml"
    text, order = oeb.schedule_text(bill), entry.order if entry else oeb.order_of(bill)
    outcome: Outcome = "added"
    if book and entry:
        path = book.folder / name
        if path.exists() and _same_charges(read_text(path, YAML_BYTES), text, path):
            return "unchanged", order
        message = f"the edition of {entry.effective} exists, with other figures for Rate {bill.rate_class}."
        if (book.folder / entry.name / SEAL_FILE).exists():
            raise TariffError(f"{message} It is sealed: correct it by hand, then reseal it.", entry.source)
        if not overwrite:
            raise TariffError(f"{message} Add --overwrite to take those of the file.", entry.source)
        outcome = "replaced"
    else:
        before = next((each for each in reversed(editions) if each.effective < bill.effective), None)
        new[f"{bill.effective}/{EDITION_FILE}"] = oeb.edition_text(bill, before).encode()
    new[name] = text.encode()
    return outcome, order


def _same_charges(old: str, new: str, path: Path) -> bool:
    """Terms that someone has added to the schedule make no difference."""
    typed = parse_yaml(old, str(path)).data
    return isinstance(typed, dict) and typed.get("charges") == parse_yaml(new, str(path)).data["charges"]


def _differences(bill: GasBill, book: Book) -> Iterator[str]:
    """book.yaml is the user's once written, so news for it is reported and not applied."""
    if book.tax is None or book.tax.percent != oeb.tax_percent(bill):
        yield f"{book.source}: the file's tax rate is {oeb.tax_percent(bill)}%. Change `tax` here to use it."
    typical = [each.monthly for each in book.customers if each.schedule == oeb.schedule_id(bill)]
    if bill.typical_volumes not in typical:
        volumes = ", ".join(map(str, bill.typical_volumes))
        yield f"{book.source}: the file's typical customer now uses [{volumes}]. Change `customers` to follow it."
