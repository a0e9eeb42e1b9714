"""Warnings about inputs that are allowed but are often slips, from what the library holds of the quarter before."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal

from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.errors import Fault, Source
from tariff_pub.library.worksheets.files import input_cells
from tariff_pub.measures.units import with_unit
from tariff_pub.measures.values import Value, rounded
from tariff_pub.measures.words import list_words
from tariff_pub.model.worksheets.inputs import CarriedForward, Given
from tariff_pub.model.worksheets.method import Worksheet, WorksheetLine, cell_id

_CHECK = "Check its sign, its decimal point and its unit."
_FAR = Decimal("1.5")  # up by half, or down by a third
_FAR_FOR_A_CHANGE = 7  # a slipped decimal point on a figure that also moved is not exactly tenfold


def input_warnings(result: Derivation, carried: CarriedForward, folder: Source) -> list[Fault]:
    """One warning for each line with a doubtful input, and for each earlier layer that is not as it was derived."""
    found = [each for sheet in result.method.worksheets.values() for each in _doubts(result, sheet, carried)]
    return [*found, *_out_of_step(result, carried), *_stated(result), *_layers(result, carried, folder)]


def _doubts(result: Derivation, sheet: Worksheet, carried: CarriedForward) -> Iterator[Fault]:
    cells = input_cells(sheet, result.inputs.effective)
    before: dict[str, list[Decimal]] = defaultdict(list)
    for name, (line, _) in cells.items():
        if name in carried.last:
            before[line.id].append(carried.last[name].value.amount or Decimal(0))
    doubts: dict[tuple[str, bool], list[tuple[Given, str]]] = defaultdict(list)
    for name, (line, column) in cells.items():
        if (given := result.inputs.cells.get(name)) is None:
            continue
        typed, last = f"{name} is {with_unit(given.value, line.unit)}", carried.last.get(name)
        if name in carried.origins:
            if _differs(given.value, carried.cells[name], line):
                on_record = f"{carried.origins[name]} gives {with_unit(carried.cells[name], line.unit)}"
                doubts[line.id, True].append((given, f"{typed}, but {on_record}. Use that, or correct it there."))
        elif last and given.kept and _differs(given.value, last.value, line):
            now = f"the last adjustment now has {with_unit(last.value, line.unit)}"
            doubts[line.id, True].append((given, f"{typed}, kept from last time, but {now}. Type the right figure."))
        elif last and _is_far(given.value, last.value, before[line.id], line):
            month = "" if last.column == column else f" for {last.column}"
            far = f"{typed}, far from the last adjustment's {with_unit(last.value, line.unit)}{month}."
            doubts[line.id, False].append((given, f"{far} {_CHECK}"))
    return _one_for_each(doubts.values())


def _out_of_step(result: Derivation, carried: CarriedForward) -> Iterator[Fault]:
    """An input that `goes_with` another, where one of the two is new and the other is last quarter's."""
    first: dict[str, Given] = {}
    renewed: set[str] = set()
    partners: dict[str, str] = {}
    for sheet in result.method.worksheets.values():
        for cell, (line, _) in input_cells(sheet, result.inputs.effective).items():
            if (given := result.inputs.cells.get(cell)) and cell in carried.last:
                first.setdefault(name := cell_id(sheet.id, line.id), given)
                if _differs(given.value, carried.last[cell].value, line):
                    renewed.add(name)
                if line.goes_with:
                    partners[name] = line.goes_with
    for partner in dict.fromkeys(each for each in partners.values() if each in first):
        is_new = partner in renewed
        if names := [name for name, each in partners.items() if each == partner and (name in renewed) != is_new]:
            kept, new = (list_words(names), partner) if is_new else (partner, list_words(names))
            message = f"last quarter's {kept} cannot go with the new {new}: a move may be counted twice, or not at all."
            given = first[names[0]]
            yield Fault(f"{given.address}: {message} Renew both, or keep both.", given.source, warning=True)


def _stated(result: Derivation) -> Iterator[Fault]:
    """A rate that is stated outright goes by the one in force."""
    doubts: dict[tuple[str, str], list[tuple[Given, str]]] = defaultdict(list)
    for name, given in result.inputs.stated.items():
        figure = result.base.figures[name]
        new, old = given.value.amount, figure.value.amount
        is_change = result.base.documents[figure.document].charges[figure.charge].change
        if new and old and not is_change and not 1 / _FAR < new / old < _FAR:
            typed, in_force = (with_unit(each, figure.unit) for each in (given.value, figure.value))
            doubts[figure.document, figure.charge].append(
                (given, f"{name} is {typed}, far from the {in_force} in force. {_CHECK}")
            )
    return _one_for_each(doubts.values())


def _one_for_each(lines: Iterable[list[tuple[Given, str]]]) -> Iterator[Fault]:
    for (given, words), *others in lines:
        more = f" The same goes for {len(others)} more of this line." if others else ""
        yield Fault(f"{given.address}: {words}{more}", given.source, warning=True)


def _differs(given: Value, on_record: Value, line: WorksheetLine) -> bool:
    """By more than rounding to the decimals given."""
    places = max(given.places, line.places)
    return rounded(given.amount or Decimal(0), places) != rounded(on_record.amount or Decimal(0), places)


def _is_far(given: Value, last: Value, whole_line: list[Decimal], line: WorksheetLine) -> bool:
    new, old = given.amount or Decimal(0), last.amount or Decimal(0)
    # A line that went both ways is a change or a balance, and only its order of size means anything.
    if line.change or min(whole_line) < 0 < max(whole_line) or not old:
        largest = max(map(abs, whole_line))
        return bool(largest) and abs(new) >= largest * _FAR_FOR_A_CHANGE
    return not 1 / _FAR < new / old < _FAR


def _layers(result: Derivation, carried: CarriedForward, folder: Source) -> Iterator[Fault]:
    for name, layers in carried.layers.items():
        sheet, _, line_id = name.partition(".")
        line = result.method.worksheets[sheet].lines[line_id]
        typed = {(layer.starts, layer.expires): layer for layer in result.inputs.layers.get(name, ())}
        for starts, expires, rates in layers:
            if expires < result.inputs.effective:
                continue
            about = f"the last adjustment has a layer of {name} from {starts} to {expires}"
            if (layer := typed.get((starts, expires))) is None:
                yield Fault(f"{about}, which these inputs lack. Add it, unless it has ended.", folder, warning=True)
            elif column := [key for key, each in layer.rates.items() if _differs(each.value, rates[key], line)]:
                given = layer.rates[column[0]]
                message = f"{about} at {rates[column[0]]}, not {given.value}. Use that, unless the order approved this."
                yield Fault(f"{given.address}: {message}", given.source, warning=True)
