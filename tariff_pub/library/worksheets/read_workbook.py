"""Reads the one workbook that holds all of an adjustment's inputs.

A table is known by its headings and a figure by the id in its row, so sheets may be renamed, and rows sorted or added.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from tariff_pub.errors import Fault, Source, TariffError, suggest
from tariff_pub.intake.tables.layout import WantedColumns, column_name
from tariff_pub.intake.tables.rows import InputRow, Uncalculated
from tariff_pub.intake.tables.table import InputTable, read_sheets
from tariff_pub.library.log import FaultLog
from tariff_pub.library.worksheets import files
from tariff_pub.library.worksheets.files import BILL_LINE, ENGLISH, ENTRY, FRENCH, ID, ITEM, LAST, RATE_ID, THIS
from tariff_pub.library.worksheets.input_cells import CellReader, is_filled, named_rows
from tariff_pub.model.book import Book, Status
from tariff_pub.model.sheets import SheetFiling
from tariff_pub.model.worksheets.inputs import GivenReason, Particulars
from tariff_pub.model.worksheets.method import Method, Worksheet

_ALIASES = {THIS: [files.THIS_TIME], LAST: [files.LAST_TIME], ENGLISH: ["Anglais"], FRENCH: ["Français"]}
_KINDS = {
    "figures": WantedColumns([ID, THIS], [LAST, "unit"], _ALIASES),
    "stated rates": WantedColumns([RATE_ID, THIS], ["unit"], _ALIASES),
    "layers": WantedColumns(["line", "starts", "expires"]),
    "order": WantedColumns([ITEM, ENTRY]),
    "reasons": WantedColumns([BILL_LINE, ENGLISH, FRENCH], [], _ALIASES),
}
_ITEMS = ("order", "status", "amends", "note", "examples", "method", "effective")
_ON_SHEETS = f"{column_name(files.ON_SHEETS)}_"
_STATUSES: dict[str, Status] = {"draft": "draft", "proposed": "proposed"}
_RESTORE = "Put it back, or move this workbook out and lay out a new one with --prepare --workbook."


@dataclass(frozen=True, slots=True)
class InputWorkbook:
    """The workbook's tables, by kind."""

    path: Path
    tables: dict[str, list[InputTable]]

    def only(self, kind: str) -> InputTable:
        """The one table of its kind. Even an empty one must be there, or a spoiled heading would lose its rows."""
        found, source = self.tables[kind], Source(str(self.path))
        if not found:
            headings = " and ".join(f"'{name}'" for name in _KINDS[kind].required)
            raise TariffError(f"the sheet for the {kind}, headed {headings}, is missing. {_RESTORE}", source)
        if len(found) > 1:
            names = " and ".join(f"'{table.layout.sheet}'" for table in found)
            raise TariffError(f"the sheets {names} each hold the {kind}. Delete all but one.", source)
        return found[0]


def open_workbook(path: Path) -> InputWorkbook:
    """Reads the file, once for all its tables."""
    return InputWorkbook(path, read_sheets(path, _KINDS))


def workbook_particulars(workbook: InputWorkbook, book: Book, effective: date) -> Particulars:
    """The order, its status and its reasons. A workbook that was laid out for another date is refused."""
    table, log = workbook.only("order"), FaultLog()
    table = replace(
        table, rows=tuple(row for row in table.rows if is_filled(table, row, ENTRY) or _item(table, row) in _ITEMS)
    )
    on_sheets = [item for row in table.rows if book.sheets and (item := _item(table, row)).startswith(_ON_SHEETS)]
    rows = named_rows(table, ITEM, lambda row: _item(table, row), dict.fromkeys((*_ITEMS, *on_sheets)), log)
    log.raise_any()
    typed = dict.fromkeys(_ITEMS, "") | {item: _words(table, row, ENTRY) for item, row in rows.items()}
    if missing := [item for item in ("method", "effective") if not typed[item]]:
        raise TariffError([table.fault(table.layout.header, ITEM, f"no row below gives the {missing[0]}. {_RESTORE}")])
    if (day := table.date(rows["effective"], ENTRY)) != effective:
        message = f"this workbook is for {day}, but its folder is for {effective}. Lay out that date with --prepare."
        log.faults.append(table.fault(rows["effective"], ENTRY, message))
    if typed["status"] and typed["status"].lower() not in _STATUSES:
        message = "the status is draft or proposed. Once the order is issued, run `tariff-pub approve`."
        log.faults.append(table.fault(rows["status"], ENTRY, message))
    reasons = tuple(_reasons(workbook.only("reasons"), book, log))
    log.raise_any()
    return Particulars(
        typed["method"],
        typed["order"],
        typed["amends"] or None,
        _STATUSES.get(typed["status"].lower()),
        typed["note"],
        tuple(typed["examples"].replace(",", " ").split()),
        reasons,
        {item: (table.source(row), table.address(row, ENTRY)) for item, row in rows.items()},
        _sheet_filing(table, {item.removeprefix(_ON_SHEETS): rows[item] for item in on_sheets}),
    )


def _sheet_filing(table: InputTable, rows: dict[str, InputRow]) -> SheetFiling | None:
    """What is filled in for a book in numbered sheets."""
    if not rows:
        return None
    fields = {name: " ".join(_words(table, row, ENTRY).split()) for name, row in rows.items()}
    issued = table.date(rows[files.ISSUED], ENTRY) if fields.pop(files.ISSUED, "") else None
    changed = tuple(fields.pop(files.CHANGED, "").replace(",", " ").split())
    return SheetFiling(table.source(next(iter(rows.values()))), issued, fields, changed=changed)


def _item(table: InputTable, row: InputRow) -> str:
    return column_name(table.text(row, ITEM))


def _words(table: InputTable, row: InputRow, column: str) -> str:
    text = table.text(row, column)
    if isinstance(text, Uncalculated):
        message = "its formula has no saved result. Open the workbook in Excel and save it again."
        raise TariffError([table.fault(row, column, message)])
    return "\n".join(text.replace("_x000D_", "").splitlines())  # Excel spells out a pasted carriage return


def _reasons(table: InputTable, book: Book, log: FaultLog) -> Iterator[GivenReason]:
    by_name = {column_name(line.label): name for name, line in book.lines.items()} | {name: name for name in book.lines}
    for row in table.rows:
        with log.catching(table.source(row)):
            line, english, french = (_words(table, row, column) for column in (BILL_LINE, ENGLISH, FRENCH))
            if not english and not french:
                continue
            if not english:
                raise TariffError([table.fault(row, ENGLISH, "this is blank. Give the reason in English too.")])
            if english.lower() == files.SAME or french.lower() == files.SAME:
                raise TariffError([table.fault(row, ENGLISH, "customers read this. Copy in the words to keep.")])
            # The exact label comes first, since two may differ only by what stands in brackets.
            name = next(
                (name for name, each in book.lines.items() if each.label == line), by_name.get(column_name(line))
            )
            if name is None and column_name(line) not in ("", column_name(files.ALL_LINES)):
                remedy = suggest(line, (each.label for each in book.lines.values()))
                raise TariffError([table.fault(row, BILL_LINE, f"{line[:80]} is not a bill line. {remedy}")])
            yield GivenReason(english, french, name, table.source(row), table.address(row, ENGLISH))


def read_workbook(workbook: InputWorkbook, method: Method, effective: date, reader: CellReader) -> None:
    """Hands every figure in the workbook to `reader`."""
    log, source = reader.log, Source(str(workbook.path))
    for path in files.separate_tables(workbook.path.parent, method):
        message = f"{workbook.path.name} holds the same inputs. Move out whichever is stale."
        log.add(message, Source(str(path)))
    _figures(workbook, method, effective, reader)
    with log.catching(source):
        _layers(workbook, method, effective, reader)
    with log.catching(source):
        table = workbook.only("stated rates")
        for name, row in _figure_rows(table, RATE_ID, None, log).items():
            reader.read_stated(table, row, THIS, name)


def _figure_rows(table: InputTable, key: str, known: dict[str, object] | None, log: FaultLog) -> dict[str, InputRow]:
    """The rows by id. Notes and sums that the analyst put between them have none."""

    def counts(row: InputRow) -> bool:
        is_sum = any(table.is_total(row, column) for column in table.layout.columns)
        # A missing input is reported as such. Only a stated rate or an optional figure could be lost with its id.
        is_labelled = key == RATE_ID or bool(table.text(row, "unit"))
        return bool(table.text(row, key)) or (is_filled(table, row, THIS) and is_labelled and not is_sum)

    table = replace(table, rows=tuple(filter(counts, table.rows)))
    return named_rows(table, key, lambda row: table.text(row, key).lower(), known, log)


def _figures(workbook: InputWorkbook, method: Method, effective: date, reader: CellReader) -> None:
    by_sheet = {sheet.id: files.input_cells(sheet, effective) for sheet in method.worksheets.values()}
    cells = {name: cell for own in by_sheet.values() for name, cell in own.items()}
    seen: dict[str, InputTable] = {}
    for table in workbook.tables["figures"]:
        for name, row in _figure_rows(table, ID, dict(cells), reader.log).items():
            line, column = cells[name]
            if (first := seen.setdefault(name, table)) is not table:
                message = f"{name} is also on the sheet '{first.layout.sheet}'. Delete the copy, or its '{ID}' column."
                raise TariffError([table.fault(row, ID, message)])
            if line.is_input(column) or is_filled(table, row, THIS):
                reader.read_input(table, row, THIS, name, line)
    for sheet, own in by_sheet.items():
        if missing := [name for name, (line, column) in own.items() if line.is_input(column) and name not in seen]:
            listed = ", ".join(missing[:3]) + (f" and {len(missing) - 3:,} more" if len(missing) > 3 else "")
            if home := next((seen[name] for name in own if name in seen), None):
                fault = home.fault(home.layout.header, ID, f"no row below is for {listed}. Add a row with that id.")
            else:
                message = f"no sheet headed '{ID}' and '{THIS}' gives {listed}, of “{method.worksheets[sheet].title}”."
                fault = Fault(f"{message} {_RESTORE}", Source(str(workbook.path)))
            reader.log.faults.append(fault)


def _layers(workbook: InputWorkbook, method: Method, effective: date, reader: CellReader) -> None:
    """A row names its worksheet and line. A table with no rows says that there are no earlier layers."""
    sheets = [sheet for sheet in method.worksheets.values() if files.layered_lines(sheet)]
    tables, source = workbook.tables["layers"], Source(str(workbook.path))
    if len(tables) != len(sheets):
        found = f"sheets of layers, headed 'Line', 'Starts' and 'Expires': the method has {len(sheets)}"
        raise TariffError(f"{found}, and the workbook {len(tables)}. Put back a lost one, or delete a copy.", source)
    taken: set[str] = set()
    for table in tables:
        if rows := [row for row in table.rows if sum(map(bool, row.cells)) > 1 or table.text(row, "starts")]:
            sheet = _owner(table, rows, sheets)
            if sheet.id in taken:
                raise TariffError([table.fault(rows[0], "line", "another sheet holds these layers. Delete one.")])
            taken.add(sheet.id)
            for heading in files.layer_headings(sheet, effective).values():
                if heading not in table.layout.columns:
                    message = table.on_sheet(f"no column is headed {heading}. Put it back.")
                    raise TariffError(message, table.source(table.layout.header))
            reader.read_layers(table, rows, sheet, effective)


def _owner(table: InputTable, rows: list[InputRow], sheets: list[Worksheet]) -> Worksheet:
    named = {table.text(row, "line").lower().partition(".")[0] for row in rows}
    if owner := next((sheet for sheet in sheets if sheet.id in named or len(sheets) == 1), None):
        return owner
    lines = ", ".join(f"{sheet.id}.{line.id}" for sheet in sheets for line in files.layered_lines(sheet))
    raise TariffError([table.fault(rows[0], "line", f"this is not a line with layers. Choose from {lines}.")])
