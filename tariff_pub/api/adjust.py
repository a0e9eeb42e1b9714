"""Derives an edition's rates from a method and the inputs of one adjustment."""

from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from tariff_pub.api.arguments import Day, FilePath, as_day
from tariff_pub.api.derive import derive, refuse_applying_twice
from tariff_pub.calc.worksheets.carry import carry_forward
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.explain import Step, explain
from tariff_pub.calc.worksheets.reconcile import Reconciled, bases, reconcile
from tariff_pub.compose.exhibits.package import Filing, compose_package
from tariff_pub.compose.templates import Templates
from tariff_pub.diff.editions import diff
from tariff_pub.diff.rates import rate_change
from tariff_pub.diff.records import RateChange
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.library.worksheets.files import ADJUSTMENT_FILE, adjustment_dates, adjustment_folder
from tariff_pub.library.worksheets.prepare import lay_out
from tariff_pub.library.worksheets.read_inputs import method_of, read_adjustment, read_particulars
from tariff_pub.library.write.draft import Draft, held, place_draft, write_draft
from tariff_pub.model.book import Book, EditionEntry, Superseded
from tariff_pub.model.charge import TypedRate
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import Carried
from tariff_pub.model.worksheets.months import last_day_of, month_start

_NAME_IT = f"Add an {ADJUSTMENT_FILE} here with `format`, `method` and `order`, and run this again."


@dataclass(frozen=True, slots=True)
class Adjustment:
    """What an adjustment derived, and what it wrote.

    `reconciliation` is empty until an edition of that date is approved.
    """

    rates: tuple[RateChange, ...]
    reconciliation: tuple[Reconciled, ...]
    draft: Draft | None
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def adjust(
    library: Library,
    book: str,
    effective: Day,
    *,
    write: bool = False,
    overwrite: bool = False,
    out: FilePath | None = None,
) -> Adjustment:
    """Runs `adjustments/EFFECTIVE/` on the order that it amends. `write` makes the draft; `out` gets the filing package."""
    effective = as_day(effective)
    result = _derive(library, library.book(book), effective)
    refuse_applying_twice(result)
    inputs, entry = result.inputs, result.own
    if write and entry and entry.status == "approved" and entry.order.lower() != inputs.order.lower():
        message = f"{entry.order} is approved, and holds this adjustment's rates already."
        raise TariffError(
            f"{message} To apply it again, add `amends: {entry.order}` to {ADJUSTMENT_FILE}.", entry.source
        )
    place = (
        place_draft(library, book, effective, inputs.order, overwrite=overwrite, amends=inputs.amends)
        if write
        else None
    )
    old = result.base if result.has_edition_before else None
    new = _derived_edition(library, result)
    rates = diff(old, new).rates if old else tuple(rate_change(None, new.figures[name]) for name in bases(result))
    existing = library.edition(book, entry) if entry else None
    approved = existing if entry and entry.status == "approved" else None
    reconciled = tuple(reconcile(result, approved)) if approved else ()
    draft = write_draft(place, result.changes) if place else None
    warnings = [*(draft.warnings if draft else result.base.warnings), *_early_expiries(result)]
    filed = new
    if draft:
        filed = Library(library.root).edition(book, draft.order)
    elif existing and not approved:
        # A draft that holds these rates may have wording of its own, which the package should show.
        if all(held(existing, name) == value for name, value in result.changes.items()):
            filed = existing
        else:
            warnings.append(f"{existing} does not hold these rates. Update it with --write --overwrite.")
    files = _write_package(library, Filing(result, old, filed, approved, reconciled), Path(out)) if out else ()
    return Adjustment(rates, reconciled, draft, files, tuple(warnings))


def explain_adjustment(library: Library, book: str, effective: Day, name: str) -> list[Step]:
    """Traces a charge, one figure of it, or a worksheet's line back to the inputs."""
    return explain(_derive(library, library.book(book), as_day(effective)), name)


def prepare_adjustment(library: Library, book: str, effective: Day) -> list[Path]:
    """Lays out the input files that `adjustments/EFFECTIVE/` lacks, with what the adjustment before carries forward."""
    found, effective = library.book(book), as_day(effective)
    folder, earlier = adjustment_folder(found, effective), [day for day in adjustment_dates(found) if day < effective]
    started = (folder / ADJUSTMENT_FILE).exists()
    if not (started or earlier):
        raise TariffError(f"no earlier adjustment shows which method to use. {_NAME_IT}", Source(str(folder)))
    method = method_of(found, *read_particulars(found, effective if started else earlier[-1]))
    due = month_start(effective, -method.months_apart)
    same = (day for day in earlier if month_start(day) == due and read_particulars(found, day)[0].method == method.id)
    if (before := max(same, default=None)) is None:
        if not started:
            message = f"there is no adjustment {method.months_apart} months before {effective} to carry forward from."
            raise TariffError(f"{message} Prepare that one first, or start afresh. {_NAME_IT}", Source(str(folder)))
        return lay_out(folder, method, effective, Carried(), {})
    result = _derive(library, found, before)
    labels = {name: result.base.figures[name].label for name in result.network.stated}
    return lay_out(folder, method, effective, carry_forward(result, effective), labels)


def _derive(library: Library, book: Book, effective: date) -> Derivation:
    method, inputs = read_adjustment(book, effective)
    return derive(book, method, inputs, lambda entry: library.edition(book.id, entry))


def _derived_edition(library: Library, result: Derivation) -> Edition:
    base, inputs = result.base.entry, result.inputs
    source = Source(str(adjustment_folder(result.base.book, inputs.effective) / ADJUSTMENT_FILE))
    day = inputs.effective
    entry = EditionEntry(str(day), inputs.order, "draft", day, day, source, amends=base.order, extract=base.extract)
    entry = replace(entry, supersedes=Superseded(base.order, base.effective))
    if result.has_edition_before and inputs.order.lower() == base.order.lower():
        raise TariffError(f"{base.order} is the order of {base.effective}. Give this adjustment its own.", source)
    changes = {
        name: value if isinstance(value, date) else TypedRate(None, (), value, source)
        for name, value in result.changes.items()
        if value != held(result.base, name)
    }
    edition = library.amended(result.base.book.id, entry, changes)
    if result.has_edition_before:
        return edition
    first = replace(entry, amends=None, supersedes=base.supersedes)
    return replace(edition, entry=first, book=replace(edition.book, editions=(first,)))


def _early_expiries(result: Derivation) -> list[str]:
    day = result.inputs.effective
    last = last_day_of(day, result.method.months_apart)
    return [
        f"a layer of {line} expires on {layer.expires}, before the next adjustment."
        " The derived rates include it, so amend them from the day after."
        for line, layers in result.inputs.layers.items()
        for layer in layers
        if day <= layer.expires < last
    ]


def _write_package(library: Library, filing: Filing, folder: Path) -> tuple[Path, ...]:
    from tariff_pub.compose.exhibits.workbook import compose_workbook
    from tariff_pub.writers.formats import render
    from tariff_pub.writers.xlsx.formulas import write_formula_book

    templates = Templates(library.root)
    package = compose_package(library, filing, templates)
    sheets = compose_workbook(filing.result)
    contents = {
        folder / "filing.pdf": render(package, folder / "filing.pdf"),
        folder / "worksheets.xlsx": write_formula_book(sheets, package.title, package.author, templates.style.tint),
    }
    for path, content in contents.items():
        write_file(path, content)
    return tuple(contents)
