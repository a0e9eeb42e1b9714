"""Finds how a table was saved (encoding, delimiter, sheet, header row, decimal mark) and streams its rows."""

import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice, takewhile
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.archives import OLD_OFFICE_SIGNATURE, ZIP_SIGNATURE, office_file
from tariff_pub.intake.files import reading
from tariff_pub.intake.tables.rows import InputRow, StoredNumber, csv_rows
from tariff_pub.intake.values.numbers import number_readings, settle_decimal_mark
from tariff_pub.intake.values.text import damaged, sniff_encoding

_DELIMITERS = ",;\t|"
_SAMPLE_ROWS = 1000
_REMARK = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$")


@dataclass(frozen=True, slots=True)
class WantedColumns:
    """The columns that a caller expects. Headings match whatever their case, spacing or closing `(remark)`."""

    required: Sequence[str]
    optional: Sequence[str] = ()
    aliases: Mapping[str, Sequence[str]] = field(default_factory=dict)  # other headings for a name, best first
    header_optional: bool = False  # accept just the required columns, in order, with no header


@dataclass(frozen=True, slots=True)
class TableLayout:
    """How a table was saved and where its columns are: all that is needed to read its rows."""

    header: InputRow  # as typed; its line is 0 if the file has none
    columns: Mapping[str, int]  # the expected names that are present, then each other heading by its `column_name`
    decimal_mark: str | None  # as the opening rows show it
    sheet: str | None = None  # None for a text file
    encoding: str = ""
    delimiter: str = ""
    opening: tuple[InputRow, ...] = field(default=(), repr=False)  # the first rows that are not blank, titles and all
    units_line: int = 0  # a row of units that has been joined to the headings

    @property
    def titles(self) -> list[InputRow]:
        """The rows above the header."""
        return [row for row in self.opening if row.line < self.header.line]


@lru_cache(maxsize=4096)  # the search for a header asks for the same few hundred names on every row
def column_name(heading: str) -> str:
    """The name that a heading is matched by: `Contract Demand (m³)` gives `contract_demand`."""
    plain = unicodedata.normalize("NFKC", _REMARK.sub("", heading) or heading)
    return re.sub(r"[\W_]+", "_", plain.casefold()).strip("_")


def heading_remark(heading: str) -> str:
    """What stands in brackets at a heading's end: `Contract Demand (m³)` gives `m³`."""
    remark = _REMARK.search(heading)
    return remark[1].strip() if remark else ""


def sniff_table(
    path: Path, expected: WantedColumns, unpacked_limit: int = limits.STREAMED_ARCHIVE_BYTES
) -> TableLayout:
    """The layout of a CSV, TSV or XLSX file of any size. The content tells which it is, not the name."""
    with reading(path, None) as stream:
        is_workbook = stream.read(4) in (ZIP_SIGNATURE, OLD_OFFICE_SIGNATURE)
    samples = _sheet_samples(path, unpacked_limit) if is_workbook else _text_samples(path)
    candidates = [_find_header(blank, rows, expected, str(path)) for blank, rows in samples]
    found = [layout for layout in candidates if layout]
    if is_workbook and len(found) > 1:
        names = " and ".join(f"'{layout.sheet}'" for layout in found)
        remedy = "Put all their rows on one sheet, or hide those that are not wanted."
        raise TariffError(f"the sheets {names} each hold the table. {remedy}", Source(str(path)))
    if not found:
        raise _no_header([rows for _, rows in samples], expected, str(path))
    # Several delimiters may find the header. The right one splits it into the most columns.
    return max(found, key=lambda layout: (layout.header.line > 0, len(layout.columns)))


def sheet_layout(path: Path, sheet: str, opening: list[InputRow], expected: WantedColumns) -> TableLayout | None:
    """The layout of one sheet of a workbook, from its opening rows. None if it has no such header."""
    try:
        return _find_header(replace(_NOTHING_FOUND, sheet=sheet), opening, expected, str(path))
    except TariffError as error:
        raise TariffError(replace(each, message=f"sheet '{sheet}': {each.message}") for each in error.faults) from None


def named_layout(headings: Sequence[str], expected: WantedColumns, file: str) -> TableLayout:
    """The layout of a table that names its columns itself, as Parquet does, with no header row to look for."""
    named = [heading if column_name(heading) else f"column_{place + 1}" for place, heading in enumerate(headings)]
    if twice := next((heading for heading in named if named.count(heading) > 1), None):
        raise TariffError(f"several columns are headed '{twice}'. Rename or delete all but one.", Source(file))
    header = InputRow(0, tuple(named))
    matches = _matches(header, expected)
    if missing := [name for name in expected.required if name not in matches]:
        remedy = f"The table needs the columns {', '.join(expected.required)}."
        raise TariffError(f"no column is headed {', '.join(missing)}. {remedy}", Source(file))
    return TableLayout(InputRow(0, tuple(headings)), _columns(header, matches, file), None)


def stream_rows(path: Path, layout: TableLayout) -> Iterator[InputRow]:
    """The rows below the header that are not blank. A row may be shorter or longer than the header."""
    return (row for row in _all_rows(path, layout) if row.line > layout.header.line and any(row.cells))


def typed_cells(rows: Iterable[InputRow]) -> Iterator[str]:
    """The cells whose spelling a person chose, which can therefore show the file's conventions."""
    return (cell for row in rows for cell in row.cells if not isinstance(cell, StoredNumber))


def _all_rows(path: Path, layout: TableLayout) -> Iterator[InputRow]:
    if layout.sheet is not None:
        from tariff_pub.intake.tables.workbooks import sheets

        with office_file(path, "XLSX", limits.STREAMED_ARCHIVE_BYTES) as stream:
            yield from dict(sheets(stream))[layout.sheet]
        return
    with reading(path, None) as stream, io.TextIOWrapper(stream, layout.encoding) as lines:
        try:
            yield from csv_rows((line.rstrip("\x1a") for line in lines), layout.delimiter, str(path))
        except UnicodeError:
            lines.seek(0)
            lines.reconfigure(errors="replace")
            spoiled = next((number for number, line in enumerate(lines, 1) if "\ufffd" in line), 0)
            raise damaged(Source(str(path), spoiled)) from None


_NOTHING_FOUND = TableLayout(InputRow(0, ()), {}, None)


def _sheet_samples(path: Path, unpacked_limit: int) -> list[tuple[TableLayout, list[InputRow]]]:
    from tariff_pub.intake.tables.workbooks import sheets

    with office_file(path, "XLSX", unpacked_limit) as stream:
        return [
            (replace(_NOTHING_FOUND, sheet=name), list(takewhile(lambda row: row.line <= _SAMPLE_ROWS, rows)))
            for name, rows in sheets(stream)
        ]


def _text_samples(path: Path) -> list[tuple[TableLayout, list[InputRow]]]:
    """The opening rows as each delimiter would split them."""
    with reading(path, None) as stream:
        encoding = sniff_encoding(stream, str(path))
        stream.seek(0)
        head = stream.read(limits.MB).decode(encoding, "replace")
    stated = re.match(r'"?sep=([^"\r\n])', head, re.IGNORECASE)
    skipped = 1 if stated else 0  # Excel's sep= line is no row
    samples = []
    for delimiter in stated[1] if stated else _DELIMITERS:
        rows: list[InputRow] = []
        with suppress(TariffError):  # a cell cut off here is reported, if real, when the rows are streamed
            rows.extend(islice(csv_rows(io.StringIO(head, None), delimiter, str(path)), skipped, _SAMPLE_ROWS))
        samples.append((replace(_NOTHING_FOUND, encoding=encoding, delimiter=delimiter), rows))
    return samples


def _find_header(blank: TableLayout, rows: list[InputRow], expected: WantedColumns, file: str) -> TableLayout | None:
    rows = [row for row in rows if any(row.cells)]
    for index, row in enumerate(rows[: limits.TITLE_ROWS]):
        matches = _matches(row, expected)
        if all(name in matches for name in expected.required) and (matches or sum(map(bool, row.cells)) > 1):
            mark = settle_decimal_mark(typed_cells(rows[index + 1 :]))
            columns = _columns(row, matches, file)
            return replace(blank, header=row, columns=columns, decimal_mark=mark, opening=tuple(rows))
    width = len(expected.required)
    if expected.header_optional and rows and len(rows[0].cells) == width and _is_data(rows[0]):
        columns = {name: index for index, name in enumerate(expected.required)}
        mark = settle_decimal_mark(typed_cells(rows))
        return replace(blank, header=InputRow(0, tuple(columns)), columns=columns, decimal_mark=mark)
    return None


def _is_data(row: InputRow) -> bool:
    """It ends in a number or starts with a dotted id, and was split at the right delimiter."""
    first, last = row.cells[0], row.cells[-1]
    return bool(number_readings(last) or re.fullmatch(r"\w+\.\S+", first)) and not set(first) & set(_DELIMITERS)


def _matches(row: InputRow, expected: WantedColumns) -> dict[str, list[int]]:
    """The places in `row` of each expected name that it holds."""
    places: dict[str, list[int]] = {}
    for index, cell in enumerate(row.cells[: limits.TABLE_COLUMNS]):
        places.setdefault(_key(cell), []).append(index)
    matches = {}
    for name in (*expected.required, *expected.optional):
        keys = map(_key, (name, *expected.aliases.get(name, ())))
        if found := next((places[key] for key in keys if key in places), None):
            matches[name] = found
    return matches


def _columns(header: InputRow, matches: dict[str, list[int]], file: str) -> dict[str, int]:
    source = Source(file, header.line)
    if any(header.cells[limits.TABLE_COLUMNS :]):
        raise TariffError(f"the table has more than the limit of {limits.TABLE_COLUMNS} columns. Delete some.", source)
    for name, places in matches.items():
        if len(places) > 1:
            raise TariffError(f"{len(places)} columns are headed '{name}'. Rename or delete all but one.", source)
    columns = {name: places[0] for name, places in matches.items()}
    taken = set(columns.values())
    for index, cell in enumerate(header.cells):
        if index not in taken and (name := column_name(cell)):
            columns[f"{name}_{index + 1}" if name in columns else name] = index
    return columns


def _no_header(samples: list[list[InputRow]], expected: WantedColumns, file: str) -> TariffError:
    rows = [row for sample in samples for row in sample[: limits.TITLE_ROWS] if any(row.cells)]
    needed = f"a header row with the columns {', '.join(expected.required)}" if expected.required else "a header row"
    if not rows:
        return TariffError(f"the file is empty or holds no table. It needs {needed}.", Source(file))
    nearest = max(rows, key=lambda row: len(_matches(row, expected)))
    if not (matches := _matches(nearest, expected)):
        message = f"no header can be recognised in the first {limits.TITLE_ROWS} rows. The table needs {needed}."
        return TariffError(message, Source(file))
    missing = ", ".join(name for name in expected.required if name not in matches)
    return TariffError(f"no column is headed {missing}. The table needs {needed}.", Source(file, nearest.line))


@lru_cache(maxsize=4096)
def _key(heading: str) -> str:
    return column_name(heading[:200]).replace("_", "")
