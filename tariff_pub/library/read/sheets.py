"""Reads what a book and its editions say of their sheets, and the presets of schemes."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from tariff_pub.errors import Source
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.sheets import SchemeSchema, SheetFilingSchema, SheetSettingsSchema
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import YamlTree, parse_yaml
from tariff_pub.model.sheet_numbers import parts_of
from tariff_pub.model.sheets import FRONT, Scheme, SchemeColumn, SheetFiling, SheetOnFile, SheetSettings

_MAX_WIDTH, _MAX_HEIGHT = 120, 60  # millimetres, for a column of the head or foot
_SYMBOL_LETTERS = 2
# Each phrase of a scheme: the field that it needs, and the others that it may have.
_PHRASES = {
    "serial": ("serial",),
    "name": ("number",),
    "original": ("number", "revision"),
    "revised": ("number", "revision", "ordinal"),
    "continued": ("title",),
    "moved_to": ("sheet",),
    "moved_from": ("sheet",),
}


def read_sheet_settings(tree: YamlTree, typed: SheetSettingsSchema | None, log: FaultLog) -> SheetSettings | None:
    """What stands under `sheets` in book.yaml."""
    if typed is None:
        return None
    on_file = {FRONT.get(name, name): tuple(_on_file(tree, name, typed, log)) for name in typed.on_file}
    seen = set()
    for sheet in (sheet for sheets in on_file.values() for sheet in sheets):
        if sheet.number in seen:
            log.add(f"the number {sheet.number} is given twice. Give each sheet its own.", sheet.source)
        seen.add(sheet.number)
    return SheetSettings(
        typed.scheme,
        _scheme_fields(tree, ("sheets",), typed, log),
        typed.from_,
        typed.fields,
        on_file,
        typed.reissue,
        typed.next_serial,
        typed.next_supplement,
        tree.source("sheets"),
    )


def read_sheet_filing(tree: YamlTree, typed: SheetFilingSchema | None, log: FaultLog) -> SheetFiling | None:
    """What stands under `sheets` in an edition.yaml."""
    if typed is None:
        return None
    for name, number in typed.numbers.items():
        _check_number(number, tree.source("sheets", "numbers", name), log)
    return SheetFiling(tree.source("sheets"), typed.issued, typed.fields, typed.numbers, tuple(typed.changed))


def read_scheme(presets: Sequence[Path], settings: SheetSettings) -> Scheme:
    """Lays each preset over the one before, and the book's own settings over them all."""
    log, layers = FaultLog(), []
    for path in presets:
        tree = parse_yaml(read_text(path, YAML_BYTES), str(path))
        if typed := validate(SchemeSchema, tree, log):
            layers.append(_scheme_fields(tree, (), typed, log))
    log.raise_any()
    fields: dict[str, Any] = {}
    for layer in (*layers, settings.overrides):
        fields |= {**layer, "symbols": fields.get("symbols", {}) | layer["symbols"]}
    return Scheme(**fields)


def _on_file(tree: YamlTree, name: str, typed: SheetSettingsSchema, log: FaultLog) -> Iterator[SheetOnFile]:
    for place, each in enumerate(typed.on_file[name]):
        source = tree.source("sheets", "on_file", name, place)
        _check_number(each.number, source, log)
        yield SheetOnFile(**dict(each), source=source)


def _check_number(number: str, source: Source, log: FaultLog) -> None:
    if parts_of(number) is None and not re.fullmatch(r"[0-9]+-[A-Z]+", number):
        log.add(f"{number} is not a sheet's number. End it as 12, 12.1 or 12A do.", source)


def _scheme_fields(tree: YamlTree, under: tuple[str, ...], typed: SchemeSchema, log: FaultLog) -> dict[str, Any]:
    """The fields of a `Scheme` that are given here."""
    given = {key: value for key in SchemeSchema.model_fields if (value := getattr(typed, key)) is not None}
    for key, allowed in _PHRASES.items():
        named = set(re.findall(r"\{(.*?)\}", given.get(key, "")))
        if given.get(key) and (allowed[0] not in named or named - set(allowed)):
            others = "".join(f" or {{{each}}}" for each in allowed[1:])
            log.add(f"{key} needs {{{allowed[0]}}}, and no field but that{others}.", tree.source(*under, key))
    for key in {"head", "foot"} & given.keys():
        given[key] = tuple(
            SchemeColumn(tuple(each.lines), each.align, float(each.width or 0), float(each.height or 0))
            for each in given[key]
        )
        sizes = [size for each in given[key] for size in (each.width, each.height)]
        too_wide = sum(sizes[::2]) > _MAX_WIDTH or len(given[key]) > 4
        if too_wide or not all(size >= 0 for size in sizes) or max(sizes[1::2], default=0) > _MAX_HEIGHT:
            limits = f"at most 4 columns, with widths that add up to {_MAX_WIDTH} mm and heights of {_MAX_HEIGHT} mm"
            log.add(f"the {key} would leave no room for text. Give it {limits}.", tree.source(*under, key))
    if "front" in given:
        given["front"] = tuple(key for name, key in FRONT.items() if name in given["front"])
    given["symbols"] = {kind: (each.symbol, each.meaning) for kind, each in typed.symbols.items()}
    if any(len(each.symbol) > _SYMBOL_LETTERS for each in typed.symbols.values()):
        log.add(f"a margin has room for a symbol of {_SYMBOL_LETTERS} letters.", tree.source(*under, "symbols"))
    return given
