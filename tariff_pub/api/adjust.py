"""Derives an edition's rates from a method and the inputs of one adjustment."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from tariff_pub.api.arguments import Day, FilePath, as_day
from tariff_pub.api.checking.drafts import compare_draft, draft_keys
from tariff_pub.api.deriving.cached import remembered_derivation
from tariff_pub.api.deriving.derive import derive, refuse_applying_twice
from tariff_pub.api.prepare import carried_into, last_derivation, totals_due
from tariff_pub.calc.worksheets.derivation import Derivation, disagreements
from tariff_pub.calc.worksheets.explain import Step, explain
from tariff_pub.calc.worksheets.figures import WorksheetFigure, worksheet_figures
from tariff_pub.calc.worksheets.input_warnings import input_warnings
from tariff_pub.calc.worksheets.layer_terms import layer_terms
from tariff_pub.calc.worksheets.reconcile import Reconciled, bases, reconcile
from tariff_pub.compose.exhibits.package import Filing, compose_package
from tariff_pub.compose.templates import Templates
from tariff_pub.diff.editions import diff
from tariff_pub.diff.rates import rate_change
from tariff_pub.diff.records import RateChange
from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog
from tariff_pub.library.resolve.placeholders import PLACEHOLDER, fill
from tariff_pub.library.worksheets.files import ADJUSTMENT_FILE, adjustment_folder
from tariff_pub.library.worksheets.read_inputs import read_so_far
from tariff_pub.library.write.draft import Draft, DraftPlace, held, place_draft, write_draft
from tariff_pub.model.book import Book, EditionEntry, Superseded
from tariff_pub.model.charge import TypedRate
from tariff_pub.model.edition import Edition, Reason
from tariff_pub.model.worksheets.inputs import GivenReason
from tariff_pub.model.worksheets.months import last_day_of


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
    worksheets: tuple[WorksheetFigure, ...] = field(default=(), repr=False)


def adjust(
    library: Library,
    book: str,
    effective: Day,
    *,
    write: bool = False,
    overwrite: bool = False,
    out: FilePath | None = None,
) -> Adjustment:
    """Runs `adjustments/EFFECTIVE/` on the order that it amends.

    `write` makes the draft; `out` gets the filing package.
    """
    result = _derive(library, library.book(book), as_day(effective))
    place = _place(library, result, overwrite) if write else None
    old, new = result.base if result.has_edition_before else None, _derived_edition(library, result)
    rates = diff(old, new).rates if old else tuple(rate_change(None, new.figures[name]) for name in bases(result))
    own = library.edition(book, result.own) if result.own else None
    approved = own if own and own.entry.status == "approved" else None
    reconciled = tuple(reconcile(result, approved)) if approved else ()
    doubts = [*_doubtful_inputs(library, result), *_early_expiries(result)]
    draft = write_draft(place, result.changes, particulars=_draft_keys(result)) if place else None
    warnings = [*(draft.warnings if draft else result.base.warnings), *doubts]
    if draft:
        library = Library(library.root)
        own = library.edition(book, draft.order)
    filed = own or new  # a draft may have wording of its own, which the package should show
    if own and not approved:
        stale, remarks = compare_draft(library.open_book(book), result.inputs, result.changes, result.base, own)
        warnings += (f"{each.source}: {each.message}" for each in (*stale, *remarks))
        filed = new if stale else own
    elif own and old and own.entry.order.lower() != result.inputs.order.lower() and not result.inputs.amends:
        warnings.append(_held_already(own.entry))
    files = _write_package(library, Filing(result, old, filed, approved, reconciled), Path(out)) if out else ()
    return Adjustment(rates, reconciled, draft, files, tuple(warnings), worksheet_figures(result))


def filed_rates(
    library: Library, book: str, effective: date, *, reconciled: bool
) -> tuple[Derivation, Edition, list[str]]:
    """For a filing: the adjustment, the edition to print with it, and any doubt that the two agree.

    An approved edition is held against the inputs only if it is to be `reconciled`, which takes most of the time.
    """
    found = library.book(book)
    result = remembered_derivation(library, found, effective, lambda: _derive(library, found, effective))
    own = library.edition(book, result.own) if result.own else None
    if own and own.entry.status == "approved":
        rows = reconcile(result, own) if reconciled else []
        apart = [each.id for each in rows if each.finding == "unexplained" and each.basis != "not set"]
        doubt = f"the inputs of {effective} do not give {len(apart)} of the rates that {own} approved, such as"
        return result, own, [f"{doubt} {name}. Its rates are printed as approved." for name in apart[:1]]
    stale = compare_draft(library.open_book(book), result.inputs, result.changes, result.base, own)[0] if own else []
    return result, own if own and not stale else _derived_edition(library, result), [each.message for each in stale]


def explain_adjustment(library: Library, book: str, effective: Day, name: str) -> list[Step]:
    """Traces a charge, one figure of it, or a worksheet's line back to the inputs, even if those do not add up."""
    return trace(library, book, as_day(effective), name)[0]


def trace(library: Library, book: str, effective: date, name: str) -> tuple[list[Step], list[Fault]]:
    """The same steps, and the totals that the inputs miss."""
    result = _derive(library, library.book(book), effective, strict=False)
    return explain(result, name), list(disagreements(result))


def _derive(library: Library, book: Book, effective: date, *, strict: bool = True) -> Derivation:
    log = FaultLog()
    method, inputs = read_so_far(book, effective, log)
    if log.errors:
        # In the order of the worksheets, since line numbers would shuffle the sheets of a workbook.
        raise TariffError([*dict.fromkeys(log.errors), *map(Fault, totals_due(library, book, method, inputs))])
    result = derive(book, method, inputs, lambda entry: library.edition(book.id, entry), strict=strict)
    refuse_applying_twice(result)
    return result


def _place(library: Library, result: Derivation, overwrite: bool) -> DraftPlace:
    inputs, own = result.inputs, result.own
    if own and own.status == "approved" and own.order.lower() != inputs.order.lower():
        raise TariffError(_held_already(own), own.source)
    book = result.base.book.id
    return place_draft(library, book, inputs.effective, inputs.order, overwrite=overwrite, amends=inputs.amends)


def _draft_keys(result: Derivation) -> dict[str, object]:
    layers = {name: [term._asdict() for term in terms] for name, terms in layer_terms(result).items()}
    return draft_keys(result.inputs, result.own) | ({"layers": layers} if layers else {})


def _held_already(own: EditionEntry) -> str:
    message = f"{own.order} is approved, and holds this adjustment's rates already."
    return f"{message} To apply the adjustment on top of it, give {own.order} as the order that it `amends`."


def _doubtful_inputs(library: Library, result: Derivation) -> list[str]:
    """Holds the inputs against the adjustment before and the editions on record."""
    book, day, found = library.book(result.base.book.id), result.inputs.effective, []
    try:
        last = last_derivation(library, book, result.method, day)
        carried = carried_into(library, book, result.method, day, last)
    except TariffError as error:
        return [f"the inputs are not compared with the last adjustment's, because of this: {error.faults[0]}"]
    if last and last.own is None and result.base.entry.effective < last.inputs.effective:
        message = f"the adjustment of {last.inputs.effective} has no edition, so this one starts from {result.base}."
        found.append(f"{message} Write that draft first.")
    doubts = input_warnings(result, carried, Source(str(adjustment_folder(book, day))))
    return [*found, *(f"{each.source}: {each.message}" for each in doubts)]


def _derived_edition(library: Library, result: Derivation) -> Edition:
    base, inputs = result.base.entry, result.inputs
    source = Source(str(adjustment_folder(result.base.book, inputs.effective) / ADJUSTMENT_FILE))
    day = inputs.effective
    entry = EditionEntry(
        str(day), inputs.order, inputs.status or "draft", day, day, source, amends=base.order, extract=base.extract
    )
    entry = replace(entry, supersedes=Superseded(base.order, base.effective), sheets=inputs.sheets)
    if result.has_edition_before and inputs.order.lower() == base.order.lower():
        raise TariffError(f"{base.order} is the order of {base.effective}. Give this adjustment its own.", source)
    changes = {
        name: value if isinstance(value, date) else TypedRate(None, (), value, source)
        for name, value in result.changes.items()
        if value != held(result.base, name)
    }
    edition = _with_reasons(library.amended(result.base.book.id, entry, changes), inputs.reasons)
    edition = replace(edition, layers=layer_terms(result))
    if result.has_edition_before:
        return edition
    first = replace(entry, amends=None, supersedes=base.supersedes)
    return replace(edition, entry=first, book=replace(edition.book, editions=(first,)))


def _with_reasons(edition: Edition, typed: Iterable[GivenReason]) -> Edition:
    """Fills in their references here, so that a broken one is reported in the workbook and not in the draft."""

    def filled(reason: GivenReason, text: str) -> str:
        try:
            return PLACEHOLDER.sub(lambda found: fill(found, edition, None, None), text)
        except TariffError as error:
            raise TariffError(f"{reason.address}, or its French: {error}", reason.source) from None

    reasons = (
        Reason({key: filled(each, text) for key, text in (("en", each.en), ("fr", each.fr)) if text}, each.line)
        for each in typed
    )
    return replace(edition, reasons=tuple(reasons))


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
