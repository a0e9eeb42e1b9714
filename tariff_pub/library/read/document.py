"""Reads one schedule, rider, terms or clauses file."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula, references
from tariff_pub.library.files import FOLDERS
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.billing_rules import read_metering, read_proration
from tariff_pub.library.read.charge import read_charge, read_figure
from tariff_pub.library.read.currency import check_currency
from tariff_pub.library.read.inputs import read_amount, read_inputs, read_quantities
from tariff_pub.library.schema.document import DocumentSchema, SectionSchema
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import KeyPath, YamlTree
from tariff_pub.measures.units import GAS, NO_UNIT, Unit
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import MONTH_NAMES, months_in_words
from tariff_pub.model.charge import Charge
from tariff_pub.model.document import Document, Season, Section, all_sections
from tariff_pub.model.inputs import Bound, Limit

DOCUMENT_DATES = ("starts", "expires")
_PREFIXES = {"schedule": "Rate", "rider": "Rider"}


def read_document(tree: YamlTree, book: Book, log: FaultLog) -> Document | None:
    """The document as typed, with no figure worked out yet. None if too little of it can be read."""
    path = Path(tree.file)
    name, folder = path.stem.lower(), path.parent.name.lower()
    if (typed := validate(DocumentSchema, tree, log, name)) is None:
        return None
    kind = FOLDERS[folder]
    inputs = read_inputs(tree, typed.inputs, book.inputs, log)
    quantities = read_quantities(tree, typed.quantities, log)
    units = {
        name: each.unit for group in (book.inputs, book.quantities, inputs, quantities) for name, each in group.items()
    }
    charges = _charges(tree, typed, units, book, log, name)
    check_currency((*charges.values(), *inputs.values(), *quantities.values()), book.currency, log)
    log.unreadable.update(f"{name}.{lost}" for lost in {*typed.inputs, *typed.quantities} - {*inputs, *quantities})
    for clash in (inputs.keys() & quantities.keys()) | (charges.keys() & {*inputs, *quantities, *DOCUMENT_DATES}):
        group = next(group for group in ("charges", "figures", "quantities") if clash in getattr(typed, group))
        log.add(f"the name {clash} already has another use in this file. Choose another.", tree.source(group, clash))
    if typed.volume_unit and (typed.volume_unit.kind not in GAS or typed.volume_unit.per):
        log.add("volume_unit must measure gas. Write m³, GJ, therm or the like.", tree.source("volume_unit"))
    volume_factor = None
    with log.catching(source := tree.source("volume_factor")):
        volume_factor = parse_formula(typed.volume_factor, source, "bill") if typed.volume_factor else None
    for key in ("metered", "proration"):
        if getattr(typed, key) and kind != "schedule":
            log.add(f"only a schedule or book.yaml has `{key}`. Move it there.", tree.source(key))
    part = typed.part or folder
    if kind != "clauses":
        _known(tree, "part", [part], book.parts, log)
    return Document(
        id=name,
        kind=kind,
        code=typed.code,
        name=typed.name or (f"{_PREFIXES[kind]} {typed.code}" if typed.code and kind in _PREFIXES else typed.title),
        title=typed.title,
        part=part,
        source=Source(tree.file),
        position=typed.position,
        origin=typed.source,
        glossary=typed.glossary,
        zones=_known(tree, "zones", typed.zones, book.zones, log),
        services=_known(tree, "services", typed.services, book.services, log),
        riders=tuple(dict.fromkeys(typed.riders)),
        uses=tuple(dict.fromkeys(used for used in typed.uses if used not in typed.riders)),
        starts=typed.starts,
        expires=typed.expires,
        volume_unit=typed.volume_unit,
        volume_factor=volume_factor,
        metering=read_metering(tree, typed.metered, log),
        proration=read_proration(tree, typed.proration, log),
        seasons=_seasons(tree, typed.seasons, log),
        inputs=inputs,
        quantities=quantities,
        limits=tuple(_limits(tree, typed, units, log)),
        charges=charges,
        sections=_unique(_sections(tree, (), typed.sections), log),
        lines={str(place[0]): line for place, line in tree.lines.items() if len(place) == 1},
    )


def _known(tree: YamlTree, key: str, names: list[str], known: Mapping[str, str], log: FaultLog) -> tuple[str, ...]:
    for name in names:
        if name not in known and name not in log.unreadable:
            message = f"{name} is not among the {key.rstrip('s')}s in book.yaml. {suggest(name, known)}"
            log.add(message, tree.source(key))
    return tuple(dict.fromkeys(name for name in names if name in known))


def _charges(
    tree: YamlTree, typed: DocumentSchema, units: Mapping[str, Unit], book: Book, log: FaultLog, owner: str
) -> dict[str, Charge]:
    charges = {}
    for name, charge in typed.charges.items():
        with log.catching(tree.source("charges", name)):
            charges[name] = read_charge(tree, name, charge, units)
        for line in filter(None, (charge.line, *charge.minimum_of)):
            if line not in book.lines:
                message = f"{line} is not among the bill lines in book.yaml. {suggest(line, book.lines)}"
                log.add(message, tree.source("charges", name, "line"))
    for name, figure in typed.figures.items():
        with log.catching(tree.source("figures", name)):
            if name in typed.charges:
                raise TariffError(f"{name} is also a charge in this file. Rename one.")
            charges[name] = read_figure(tree, name, figure)
    log.unreadable.update(f"{owner}.{name}" for name in {*typed.charges, *typed.figures} - charges.keys())
    # An allowance sets the bill as much as a rate does, so it is printed with the rates unless a section lists it.
    sizes = (block.size for each in charges.values() for block in each.blocks if block.per_day)
    allowances = {str(each.path[0]) for size in sizes if isinstance(size, Formula) for each in references(size.expr)}
    return charges | {
        name: replace(charges[name], show=True) for name in charges if name in allowances & set(typed.figures)
    }


def _seasons(tree: YamlTree, typed: Mapping[str, list[str]], log: FaultLog) -> dict[str, Season]:
    taken: dict[str, str] = {}
    for name, months in typed.items():
        source = tree.source("seasons", name)
        if shared := next((month for month in months if taken.setdefault(month, name) != name), None):
            log.add(f"the seasons {taken[shared]} and {name} overlap in {MONTH_NAMES[shared]}. Keep it in one.", source)
        taken = dict.fromkeys(months, name) | taken
    if typed and (left := [month for month in MONTH_NAMES if month not in taken]):
        log.add(f"no season holds {months_in_words(left)}. Put every month in one.", tree.source("seasons"))
    return {name: Season(months_in_words(months), tuple(months)) for name, months in typed.items() if months}


def _limits(tree: YamlTree, typed: DocumentSchema, units: Mapping[str, Unit], log: FaultLog) -> Iterator[Limit]:
    for name, limit in typed.limits.items():
        bounds: dict[Bound, str | None]
        bounds = {"min": limit.min, "max": limit.max, "above": limit.above, "below": limit.below, "is": limit.is_}
        for bound, text in bounds.items():
            if text is not None:
                with log.catching(source := tree.source("limits", name, bound)):
                    yield Limit(name, bound, read_amount(text, units.get(name, NO_UNIT), source))


def _sections(tree: YamlTree, place: KeyPath, typed: Mapping[str, SectionSchema]) -> tuple[Section, ...]:
    return tuple(
        Section(
            id=name,
            source=tree.source(*place, "sections", name, "include" if each.include else "text"),
            title=each.title,
            number=each.number,
            text=each.text,
            charges=tuple(each.charges),
            columns=each.columns,
            include=each.include,
            sections=_sections(tree, (*place, "sections", name), each.sections),
        )
        for name, each in typed.items()
    )


def _unique(sections: tuple[Section, ...], log: FaultLog) -> tuple[Section, ...]:
    """Ids are unique at every depth, so that a diff can follow a clause to another heading."""
    seen: dict[str, Section] = {}
    for section in all_sections(sections):
        if (first := seen.setdefault(section.id, section)) is not section:
            log.add(
                f"the section id {section.id} is also used at line {first.source.line}. Rename one.", section.source
            )
    return sections
