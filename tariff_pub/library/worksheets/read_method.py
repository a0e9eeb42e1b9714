"""Reads a method's folder: method.yaml, and one file for each worksheet."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula, Reference
from tariff_pub.intake.values.words import read_id
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.book import check_format
from tariff_pub.library.schema.fields import read_number
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.worksheets.method_schema import MethodSchema, MonthsSchema, WorksheetLineSchema, WorksheetSchema
from tariff_pub.library.yaml.reader import YamlTree, read_yaml
from tariff_pub.model.book import Book
from tariff_pub.model.worksheets.method import (
    COLUMN,
    NEW,
    OLD,
    OTHER,
    Binding,
    Method,
    Months,
    Worksheet,
    WorksheetEntry,
    WorksheetLine,
)

METHOD_FILE = "method.yaml"
MAX_MONTHS = 120
MAX_PLACES = 10
MAX_CELLS = 50_000
# Words that formulas, or the input files' names and headings, already use.
_TAKEN_BY_WORKSHEETS = (OLD, NEW, COLUMN, "method", "values", "stated")
_TAKEN_BY_LINES = (OLD, NEW, COLUMN, "input", "none", "days", "month", "id", "label")
_TAKEN_BY_COLUMNS = (COLUMN, OTHER, "line", "starts", "expires")


def method_ids(book: Book) -> list[str]:
    """The names of the book's methods, in alphabetical order."""
    return sorted(path.name for path in book.folder.glob("methods/[!.]*") if path.is_dir())


def read_method(book: Book, name: str) -> Method:
    """Reads and checks one method, and raises every fault in its files together."""
    if name not in method_ids(book):
        raise TariffError(f"{name} is not a method in {book.folder / 'methods'}. {suggest(name, method_ids(book))}")
    folder, log = book.folder / "methods" / name, FaultLog()
    tree = read_yaml(folder / METHOD_FILE)
    check_format(tree)
    typed = validate(MethodSchema, tree, log)
    log.raise_any()
    assert typed is not None
    sheets: dict[str, Worksheet] = {}
    for at, sheet in enumerate(typed.worksheets):
        with log.catching(tree.source("worksheets", at)):
            _refuse_taken(sheet, (*_TAKEN_BY_WORKSHEETS, *typed.worksheets[:at]))
            sheets[sheet] = _worksheet(folder / f"{sheet}.yaml", typed.columns, log)
    for path in sorted(folder.glob("[!.]*.yaml")):
        if path.name != METHOD_FILE and path.stem not in typed.worksheets:
            log.add(f"{path.name} is not listed. Add {path.stem} here, or remove the file.", tree.source("worksheets"))
    terms = {("months_apart",): typed.months_apart} | {("renews", key): count for key, count in typed.renews.items()}
    for place, count in terms.items():
        with log.catching(tree.source(*place)):
            _check_term(count)
    if sum(len(sheet.lines) * _width(sheet) for sheet in sheets.values()) > MAX_CELLS:
        log.add(f"the method has over {MAX_CELLS:,} cells. Split it up.", tree.source("worksheets"))
    log.raise_any()
    _check_partners(sheets, log)
    log.raise_any()
    return Method(name, typed.title, tree.source(), sheets, typed.months_apart, typed.hidden_decimals, typed.renews)


def _check_partners(sheets: Mapping[str, Worksheet], log: FaultLog) -> None:
    lines = {f"{sheet.id}.{line.id}": line for sheet in sheets.values() for line in sheet.lines.values()}
    inputs = [name for name, line in lines.items() if None in line.formulas.values()]
    for name, line in lines.items():
        if line.goes_with and name not in inputs:
            log.add("`goes_with` is for an input. Remove it, or the formula.", line.source)
        elif line.goes_with and line.goes_with not in inputs:
            log.add(f"{line.goes_with} is not an input, as sheet.line. {suggest(line.goes_with, inputs)}", line.source)


def _width(sheet: Worksheet) -> int:
    return sheet.months.last - sheet.months.first + 1 if sheet.months else len(sheet.named_columns) or 1


def _refuse_taken(name: str, taken: tuple[str, ...]) -> None:
    if name in taken:
        raise TariffError(f"the name {name} is already in use here. Choose another.")


def _check_term(months: int) -> None:
    if not 1 <= months <= MAX_MONTHS:
        raise TariffError(f"{months} months cannot be right. Give 1 to {MAX_MONTHS}.")


def _worksheet(path: Path, shared: Mapping[str, Mapping[str, str]], log: FaultLog) -> Worksheet:
    tree = read_yaml(path)
    if (typed := validate(WorksheetSchema, tree, log)) is None:
        raise TariffError([])  # its faults are in the log already
    try:
        columns = _columns(typed.columns, shared)
        if columns and typed.months:
            raise TariffError("a worksheet has `columns` or `months`, not both. Remove one.")
        months = _months(typed.months) if typed.months else None
    except TariffError as error:
        raise TariffError(error.at(tree.source("columns" if typed.columns else "months"))) from None
    lines, bindings = {}, []
    for name, line in typed.lines.items():
        with log.catching(tree.source("lines", name)):
            _refuse_taken(name, _TAKEN_BY_LINES)
            lines[name] = _line(name, line, tree, columns, single=line.single or not (columns or months))
            if line.layer_months is not None and (months or None in lines[name].formulas.values()):
                raise TariffError("layers need a formula for the new one, and a worksheet without `months`.")
    for targets, text in typed.rates.items():
        with log.catching(source := tree.source("rates", targets)):
            bindings += [Binding(_reference(each, source), _formula(text, source)) for each in targets.split(",")]
    return Worksheet(path.stem, typed.title, tree.source(), lines, columns, months, tuple(bindings), typed.note)


def _columns(typed: Any, shared: Mapping[str, Mapping[str, str]]) -> dict[str, str]:
    if isinstance(typed, str):
        if typed not in shared:
            raise TariffError(f"{typed[:80]} is not among the columns of {METHOD_FILE}. {suggest(typed, shared)}")
        typed = shared[typed]
    if typed is None:
        return {}
    if not isinstance(typed, Mapping) or not all(isinstance(label, str) and label for label in typed.values()):
        raise TariffError(f"columns needs `id: label` entries, or the name of a list in {METHOD_FILE}.")
    for column in typed:
        _refuse_taken(read_id(column), _TAKEN_BY_COLUMNS)
    return dict(typed)


def _months(typed: MonthsSchema) -> Months:
    if typed.first % 1 or typed.last % 1 or not -MAX_MONTHS <= typed.first <= typed.last <= MAX_MONTHS:
        remedy = f"Count whole months from the effective month, 0, up to {MAX_MONTHS} either way."
        raise TariffError(f"months cannot run from {typed.first} to {typed.last}. {remedy}")
    return Months(int(typed.first), int(typed.last), typed.estimated)


def _line(
    name: str, typed: WorksheetLineSchema, tree: YamlTree, columns: Mapping[str, str], single: bool
) -> WorksheetLine:
    def at(key: str) -> Source:
        return tree.source("lines", name, key)

    texts = dict(_by_column(typed.formula, {} if single else columns, tree, ("lines", name, "formula")))
    formulas = {
        key: None if text == "input" else _formula(text, line) for key, (text, line) in texts.items() if text != "none"
    }
    if not formulas or (columns and set(formulas) == {OTHER} and set(columns) <= set(texts)):
        raise TariffError("no column has a figure. Give a formula, or remove it to make the line an input.")
    if typed.places > MAX_PLACES:
        raise TariffError(f"places may be {MAX_PLACES} at most.", at("places"))
    if typed.layer_months is not None:
        _check_term(typed.layer_months)
    if typed.carry and None not in formulas.values():
        raise TariffError("only an input is carried forward. Put `carry` on the line that receives it.", at("carry"))
    if typed.may_be_given and (typed.layer_months or not any(formulas.values())):
        raise TariffError("may_be_given is for a line with a formula and no layers. Remove it.", at("may_be_given"))
    return WorksheetLine(
        name,
        typed.label,
        typed.unit,
        typed.places,
        tree.source("lines", name),
        formulas,
        absent=frozenset(texts.keys() - formulas.keys()),
        single=single,
        round=typed.round,
        exact=typed.exact,
        total=typed.total and not single,
        may_be_given=typed.may_be_given,
        layer_months=typed.layer_months,
        sums_to=_value_or_formula(typed.sums_to, at("sums_to")) if typed.sums_to else None,
        carry=_reference(name if typed.carry == "true" else typed.carry, at("carry")) if typed.carry else None,
        entry=WorksheetEntry(typed.entry.debit, typed.entry.credit) if typed.entry else None,
        group=typed.group,
        change=typed.change,
        goes_with=typed.goes_with or "",
    )


def _by_column(
    typed: Any, columns: Mapping[str, str], tree: YamlTree, place: tuple[str, ...]
) -> Iterator[tuple[str, tuple[str, Source]]]:
    """Each column's formula text and source. One key may list several columns."""
    seen: list[str] = []
    for keys, text in typed.items() if isinstance(typed, dict) else [(OTHER, "input" if typed is None else typed)]:
        source = tree.source(*place, keys)
        if not isinstance(text, str):
            raise TariffError("a formula is needed here. If it holds a comma or a [, put it in quotes.", source)
        for column in map(str.strip, keys.split(",")):
            if column != OTHER and column not in columns:
                raise TariffError(f"{column[:80]} is not a column of this line. {suggest(column, columns)}", source)
            if column in seen:
                raise TariffError(f"{column} has two formulas. Remove one.", source)
            seen.append(column)
            yield column, (text.strip(), source)


def _formula(text: str, source: Source) -> Formula:
    return parse_formula(text, source, "worksheet")


def _value_or_formula(text: str, source: Source) -> Decimal | Formula:
    return _formula(text, source) if text.startswith("=") else read_number(text)


def _reference(text: str, source: Source) -> Reference:
    found = _formula(text, source).expr
    if not isinstance(found, Reference):
        raise TariffError(f"{text.strip()[:80]!r} is not a name. Write one like sheet.line or rider.charge.", source)
    return found
