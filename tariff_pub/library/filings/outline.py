"""Reads filing.yaml."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import PurePosixPath
from typing import Any

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.parser import parse_formula
from tariff_pub.intake.files import safe_name
from tariff_pub.library.filings.files import FILING_FILE, filing_folder
from tariff_pub.library.filings.kinds import KINDS, AdviceKeys, DocumentKeys, GroupKeys, ItemKeys
from tariff_pub.library.filings.schema import BillLayoutSchema, FiledBookSchema, FilingSchema
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.book import monthly_volumes
from tariff_pub.library.schema.book import check_format
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import KeyPath, YamlTree, read_yaml
from tariff_pub.model.bill_layout import BillLayout, LayoutRow
from tariff_pub.model.book import Book, Customer
from tariff_pub.model.filing import FiledBook, FilingItem, FilingOutline, NamedFigure

WHOLE = "filing.pdf"
_MAX_PLACES = 12
_NUMBERED = re.compile(r"(?:(.*) )?(\d[\w.-]*|[A-Z]{1,4}|[A-Za-z][\d.-]+)")


def read_outline(library: Library, name: str) -> FilingOutline:
    """The filing's outline. All its faults are raised together."""
    folder, log = filing_folder(library, name), FaultLog()
    tree = read_yaml(folder / FILING_FILE)
    check_format(tree)
    typed = validate(FilingSchema, tree, log)
    books = {}
    for key, keys in typed.books.items() if typed else ():
        with log.catching(tree.source("books", key)):
            book = library.book(key)
            books[book.id] = _book(book, keys, tree, key)
    if typed and not (typed.books and typed.items):
        log.add("a filing needs at least one book and one item. Add them.", tree.source("items"))
    log.raise_any()
    assert typed
    figures = {}
    for key, figure in typed.figures.items():
        with log.catching(source := tree.source("figures", key)):
            if figure.places > _MAX_PLACES:
                raise TariffError(f"a figure may have {_MAX_PLACES} places. Give fewer.")
            figures[key] = NamedFigure(parse_formula(figure.formula, source), figure.unit, figure.places)
    lines = [line for book in books for line in library.book(book).lines]
    layouts = {key: _layout(each, lines, tree, key, log) for key, each in typed.layouts.items()}
    items = tuple(_ItemReader(tree, typed.filed, log).items(typed.items, ("items",), (), None))
    log.raise_any()
    applicant = typed.applicant or library.book(next(iter(books))).issuer
    particulars = typed.title, typed.docket, applicant, typed.status, typed.filed, typed.note, typed.dates
    return FilingOutline(folder.name, folder, Source(tree.file), *particulars, books, figures, layouts, items)


def output_files(outline: FilingOutline) -> dict[str, str]:
    """The names of the files that a filing is published as, each with its title."""
    documents = (item for _, item in outline.walk() if isinstance(item.keys, DocumentKeys | AdviceKeys))
    return {
        WHOLE: "The whole filing",
        **{word_file(item): item.title for item in documents},
        **{workbook_file(book.id): f"Worksheets, {book.id}" for book in outline.books.values() if book.adjustment},
    }


def word_file(item: FilingItem[object]) -> str:
    """The name of a written document's own file."""
    return f"{safe_name(item.id)}.docx"


def workbook_file(book: str) -> str:
    """The name of the workbook that holds a book's worksheets."""
    return f"worksheets-{safe_name(book)}.xlsx"


def _book(book: Book, typed: FiledBookSchema, tree: YamlTree, key: str) -> FiledBook:
    if not (typed.adjustment or typed.new):
        raise TariffError("say which rates are filed: give the date of an `adjustment`, or the `new` edition.")
    shapes = {each.id: list(each.monthly) for each in book.customers} | dict(book.shapes)
    customers = {each.id: each for each in book.customers}
    for name, own in typed.customers.items():
        source = tree.source("books", key, "customers", name)
        try:
            monthly = monthly_volumes(own, shapes)
        except TariffError as error:
            raise TariffError(error.at(source)) from None
        customers[name] = Customer(
            own.schedule, own.zone, own.service, own.set, monthly, name, own.label, own.note, source
        )
    heat = parse_formula(typed.heat_value, tree.source("books", key, "heat_value")) if typed.heat_value else None
    return FiledBook(book.id, tree.source("books", key), typed.adjustment, typed.old, typed.new, heat, customers)


def _layout(typed: BillLayoutSchema, known: list[str], tree: YamlTree, key: str, log: FaultLog) -> BillLayout:
    rows = {}
    for name, row in typed.rows.items():
        source = tree.source("layouts", key, "rows", name)
        if bool(row.lines) == bool(row.part):
            log.add("a row needs either `lines` or `part`. Give one.", source)
        for line in (line for line in (*row.lines, *row.less) if line not in known):
            log.add(f"{line} is not a bill line of this filing's books. {suggest(line, known)}", source)
        rows[name] = LayoutRow(row.label, tuple(row.lines), row.part, tuple(row.less), row.total, row.per)
    return BillLayout(rows, tuple(typed.without), tree.source("layouts", key))


@dataclass
class _ItemReader:
    """Reads nested items, numbering their places and keeping their ids and places apart."""

    tree: YamlTree
    filed: date
    log: FaultLog
    taken: dict[str | tuple[str, ...], int] = field(default_factory=dict)  # the line of each id and place

    def items(
        self, listed: list[Any], path: KeyPath, around: tuple[str, ...], updated: date | None
    ) -> Iterator[FilingItem[object]]:
        """The items under one group, whose place is `around`."""
        latest: dict[str, str] = {}
        for at, data in enumerate(listed):
            here, source = (*path, at), self.tree.source(*path, at)
            lines = {place[len(here) :]: line for place, line in self.tree.lines.items() if place[: len(here)] == here}
            with self.log.catching(source):
                schema, title = _kind_of(data)
                if (keys := validate(schema, YamlTree(self.tree.file, data, lines, {}), self.log)) is None:
                    continue
                if not (title := keys.title or title) and not isinstance(keys, GroupKeys):
                    raise TariffError("title is missing. Add `title:` here.")
                if not (title or keys.place):
                    raise TariffError("a group needs a `place` or a `title`. Add one.")
                if keys.updated and keys.updated < self.filed:
                    raise TariffError(f"updated is before the day of filing, {self.filed}. Correct one of the dates.")
                place = (*around, _numbered(keys.place, latest)) if keys.place else around
                name = keys.id or (_stem(keys.file) if isinstance(keys, DocumentKeys) else "")
                self._claim(name, place if keys.place else (), source)
                day = keys.updated or updated
                inner = (
                    tuple(self.items(keys.items, (*here, "items"), place, day)) if isinstance(keys, GroupKeys) else ()
                )
                if isinstance(keys, GroupKeys) and not keys.items:
                    raise TariffError("this group has no items. Add some, or remove it.")
                key_lines: Mapping[str, int] = {str(key[0]): line for key, line in lines.items() if len(key) == 1}
                identity = name or "-".join(map(str, here[1::2]))
                yield FilingItem(identity, title, place, bool(keys.place), day, keys, source, key_lines, inner)

    def _claim(self, name: str, place: tuple[str, ...], source: Source) -> None:
        for claimed, words in ((name, f"the id {name}"), (place, ", ".join(place))):
            if claimed in self.taken:
                raise TariffError(f"{words} is that of the item on line {self.taken[claimed]} too. Change one.")
            if claimed:
                self.taken[claimed] = source.line


def _kind_of(data: Any) -> tuple[type[ItemKeys], str]:
    if not isinstance(data, dict) or not ("kind" in data or "items" in data):
        raise TariffError(f"an item needs a `kind`, or `items` of its own. {suggest('', KINDS)}")
    if "kind" not in data:
        return GroupKeys, ""
    if (kind := str(data["kind"]).strip()) not in KINDS:
        raise TariffError(f"{kind[:80]} is not a kind of item. {suggest(kind, KINDS)}")
    return KINDS[kind]


def _stem(file: str) -> str:
    """A written document's id, unless it is given one: its file's name, as a reference can spell it."""
    return re.sub(r"[^a-z0-9]+", "_", safe_name(PurePosixPath(file.replace("\\", "/")).stem).lower())


def _numbered(place: str, latest: dict[str, str]) -> str:
    """A place as typed. A word alone, such as Schedule, takes the number or letter after its last in this group."""
    if found := _NUMBERED.fullmatch(place):
        latest[found[1] or ""] = found[2]
        return place
    if " " in place:  # such as Working papers
        return place
    last = latest.get(place, "0")
    if last.isdecimal():
        latest[place] = str(int(last) + 1)
    elif re.fullmatch("[A-HJ-UWY]", last):  # I, V and X may be Roman numerals
        latest[place] = chr(ord(last) + 1)
    else:
        raise TariffError(f"it is not clear what follows {place} {last}. Write this place in full.")
    return f"{place} {latest[place]}"
