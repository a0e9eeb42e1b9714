"""What the names in a filing's references stand for: rates, worksheet cells, bill impacts, dates and exhibits."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeVar

from tariff_pub.calc.comparisons import BillComparison, Compared, omissions, rows_for
from tariff_pub.calc.worksheets.cells import WorksheetRow
from tariff_pub.compose.filings.facts import BookFacts, FilingFacts, spelled
from tariff_pub.compose.filings.priced import priced
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.evaluate import number
from tariff_pub.formula.syntax import Call, Expr, Number, Reference, Text, path_text, references, walk
from tariff_pub.formula.unit_check import check_units
from tariff_pub.measures.currencies import currency_sign
from tariff_pub.measures.units import NO_UNIT, Unit
from tariff_pub.measures.values import Value, percent_change, rounded
from tariff_pub.model.bill_layout import BillLayout, LayoutRow
from tariff_pub.model.edition import Edition
from tariff_pub.model.filing import FilingItem
from tariff_pub.model.references import locate
from tariff_pub.model.worksheets.method import SINGLE
from tariff_pub.model.worksheets.months import month_key, month_start

T = TypeVar("T")
Steps = Sequence[str | int]
PERCENT = Unit("%")
_HEAT = Unit("MJ", ("m³",))
_KEEPS_UNIT = ("+", "-", "neg", "abs", "min", "max")
_SIDES = Compared._fields
_BOOK_PARTS = (*_SIDES, "sheet", "bill", "book")
_MAX_DEPTH = 50  # of named figures that use one another


class StatedFigure(NamedTuple):
    """A figure as a filing states it. `exact` is what further arithmetic and rounding start from."""

    value: Value
    unit: Unit
    exact: Fraction

    @classmethod
    def of(cls, amount: Decimal, unit: Unit) -> "StatedFigure":
        """A figure that is exactly what it prints as."""
        return cls(Value("number", amount), unit, Fraction(amount))


Referent = StatedFigure | date | str | FilingItem[object]


class FilingReferences:
    """Looks up one filing's references. Bills are priced once, when first asked for."""

    def __init__(self, facts: FilingFacts) -> None:
        self.facts, self.outline = facts, facts.outline
        self.items = {item.id: item for _, item in facts.outline.walk() if item.id.isidentifier()}
        self.cautions: list[str] = []  # about the bills that prose quotes; a table prints its own beneath it
        self._bills: dict[tuple[str, str, tuple[str, ...]], BillComparison] = {}
        self._named: dict[str, StatedFigure] = {}
        self._working_on: list[str] = []

    def work_out(self, expr: Expr) -> Referent:
        """What stands between the braces: one name, quoted text, or a sum of figures in one unit."""
        if isinstance(expr, Text):
            return expr.value
        if isinstance(expr, Reference):
            return self.find(expr)
        figures = [self.figure(each) for each in references(expr)]
        plain = all(each.name in _KEEPS_UNIT for each in walk(expr) if isinstance(each, Call))
        if not plain or len({each.unit for each in figures}) != 1:
            remedy = "For anything else, add it under `figures` in filing.yaml, with its unit and places."
            raise TariffError(f"only figures of one unit can be added or subtracted here. {remedy}")
        return self._computed(expr, figures[0].unit, max(each.value.places for each in figures))

    def figure(self, reference: Reference) -> StatedFigure:
        """A reference where only a number will do."""
        found = self.find(reference)
        if not isinstance(found, StatedFigure) or found.value.amount is None:
            raise TariffError(f"{reference} is not a number. Name a figure.")
        return found

    def find(self, reference: Reference) -> Referent:
        """What one name stands for."""
        first, *rest = reference.path
        outline, books = self.outline, {spelled(name): book for name, book in self.facts.books.items()}
        if str(first).lower() in books and rest and rest[0] in _BOOK_PARTS:
            return self._in_book(books[str(first).lower()], str(rest[0]), rest[1:])
        if first == "filing":
            names = ("title", "docket", "applicant", "filed")
            return _one(rest, "a particular of the filing", {name: getattr(outline, name) for name in names})  # type: ignore[no-any-return]
        if first == "dates":
            return _one(rest, "among the filing's `dates`", outline.dates)
        if first == "figures":
            _one(rest, "among the filing's `figures`", outline.figures)
            return self.named(str(rest[0]))
        if first == "exhibit":
            item = _one(rest[:1], "the id of an item in the outline", self.items)
            return _one(rest[1:], "a particular of an exhibit", {"title": item.title}) if rest[1:] else item
        if str(first).lower() in books:
            _one(rest[:1], f"a part of {first}", dict.fromkeys(_BOOK_PARTS))
        known = [*books, "filing", "dates", "figures", "exhibit"]
        raise TariffError(f"{reference} names nothing here. {suggest(str(first), known)}")

    def named(self, name: str) -> StatedFigure:
        """One of the outline's `figures`."""
        if name not in self._named:
            figure = self.outline.figures[name]
            if name in self._working_on or len(self._working_on) > _MAX_DEPTH:
                circle = " → ".join((*self._working_on, name))
                raise TariffError(f"these figures form a cycle, or too long a chain: {circle}. Break it.")
            self._working_on.append(name)
            try:
                check_units(figure.formula.expr, lambda each: self.figure(each).unit, figure.unit)
                self._named[name] = self._computed(figure.formula.expr, figure.unit, figure.places)
            except TariffError as error:
                raise TariffError(error.at(figure.formula.source)) from None
            finally:
                self._working_on.pop()
        return self._named[name]

    def _computed(self, expr: Expr, unit: Unit, places: int) -> StatedFigure:
        def lookup(node: Expr) -> Fraction:
            if not isinstance(node, Reference):
                raise TariffError("this function has no meaning in a filing. Name a worksheet's line that uses it.")
            found = self.figure(node)
            return found.exact * found.unit.in_formulas

        # A typed percentage is in percent already; one that is worked out is a fraction, as in a spreadsheet.
        exact = number(expr, lookup) / (unit.in_formulas if references(expr) else 1)
        return StatedFigure(Value("number", rounded(exact, places)), unit, exact)

    def _in_book(self, book: BookFacts, part: str, steps: Steps) -> Referent:
        if part == "sheet":
            return self._cell(book, steps)
        if part == "bill":
            return self._bill(book, steps)
        if part == "book":
            about = book.new.book
            return _one(
                steps,
                "a particular of a book",
                {"title": about.title, "issuer": about.issuer, "regulator": about.regulator},
            )
        if part in ("old", "new"):
            return _in_edition(book.old if part == "old" else book.new, steps)
        old, new = (_in_edition(each, steps) for each in (book.old, book.new))
        if not (isinstance(old, StatedFigure) and isinstance(new, StatedFigure)) or None in (
            old.value.amount,
            new.value.amount,
        ):
            raise TariffError(f"{path_text(tuple(steps))} is not a number in both editions, so it has no change.")
        if old.unit != new.unit:
            raise TariffError(f"this was in {old.unit} and is now in {new.unit}. State the old and the new figure.")
        if part == "change":
            return StatedFigure.of(rounded(new.exact - old.exact, max(old.value.places, new.value.places)), new.unit)
        return _percent(old.value.amount, new.value.amount)

    def row(self, book: BookFacts, steps: Steps) -> WorksheetRow:
        """The worksheet's line that `steps` start with."""
        if len(steps) < 2:
            raise TariffError(f"name a worksheet and a line, as in {spelled(book.filed.id)}.sheet.prices.mean.")
        rows = {row.line.id: row for row in book.grid(str(steps[0])).rows if row.main}
        return _one(steps[1:2], f"a line of the worksheet {steps[0]}", rows)

    def _cell(self, book: BookFacts, steps: Steps) -> StatedFigure:
        row, result = self.row(book, steps), book.result
        columns = {key: cell for key, cell in row.cells.items() if key != SINGLE}
        if len(steps) == 2 and SINGLE in row.cells:
            cell = row.cells[SINGLE]
        else:
            ends = {"first": [*columns.values()][0], "last": [*columns.values()][-1]} if columns else {}  # noqa: RUF015
            keys = [
                month_key(month_start(result.inputs.effective, at)) if isinstance(at, int) else at for at in steps[2:]
            ]
            cell = _one(keys, f"a column of {steps[0]}.{steps[1]}", ends | columns)
        return StatedFigure(result.shown(cell), row.line.unit, result.values[cell])

    def comparison(self, book: BookFacts, customer: str, without: tuple[str, ...] = ()) -> BillComparison:
        """A typical customer's year under the book's old and new editions."""
        key = book.filed.id, customer, without
        if key not in self._bills:
            omissions(without, [side for each in self.facts.books.values() for side in (each.before, each.new) if side])
            who, heat = book.customer(customer), self._heat_value(book)
            self._bills[key] = priced(self.facts.library.cache, book.old, book.new, who, without, heat)
        return self._bills[key]

    def layout(self, name: str) -> BillLayout:
        """One of the outline's `layouts`, or the usual one."""
        return _one([name], "among the filing's `layouts`", self.outline.layouts) if name else BillLayout()

    def _heat_value(self, book: BookFacts) -> Fraction | None:
        if (formula := book.filed.heat_value) is None:
            return None
        try:
            if any(each.path[1:2] == ("bill",) for each in references(formula.expr)):
                raise TariffError("a heat value cannot be worked out from a bill. Name a worksheet's line, or type it.")
            check_units(formula.expr, lambda each: self.figure(each).unit, _HEAT)
            heat = (
                formula.expr.value if isinstance(formula.expr, Number) else self._computed(formula.expr, _HEAT, 2).exact
            )
            if heat <= 0:
                raise TariffError("a heat value must be above zero. Correct it.")
        except TariffError as error:
            raise TariffError(error.at(formula.source)) from None
        return heat

    def _bill(self, book: BookFacts, steps: Steps) -> StatedFigure:
        """customer, then perhaps a layout, then perhaps a row, and last the side."""
        if len(steps) < 2:
            raise TariffError(f"name a customer and a figure, as in {spelled(book.filed.id)}.bill.home.change.")
        customer, *middle, side = map(str, steps)
        about = book.new.book
        if side == "volume" and not middle:
            return StatedFigure.of(sum(book.customer(customer).monthly, Decimal(0)), about.volume_unit)
        _one([side], "a figure of a bill", dict.fromkeys((*_SIDES, "volume")[: len(_SIDES) + (not middle)]))
        layout = self.layout(middle.pop(0) if middle and middle[0] in self.outline.layouts else "")
        comparison = self.comparison(book, customer, layout.without)
        rows = {name: LayoutRow(line.label, (name,)) for name, line in about.lines.items()}
        rows |= rows_for(BillLayout(), [comparison]) | dict(rows_for(layout, [comparison]))  # type: ignore[operator]
        known: Iterable[str] = [*rows, *self.outline.layouts]
        row = _one(middle, "a row of the bill", rows, known) if middle else LayoutRow("", part="all")
        figures = comparison.figures(row)
        self.cautions += comparison.warnings
        if figures.change is None and getattr(figures, side) is None:
            raise TariffError(f"this needs a rate that is not on record. {' '.join(comparison.warnings)}")
        if side == "percent":
            whole = comparison.figures(LayoutRow("", row.lines, row.part, row.less))
            return _percent(whole.old, whole.new)
        per = {None: (), "volume": (str(about.volume_unit),), "energy": ("GJ",)}[row.per]
        return StatedFigure.of(getattr(figures, side), Unit(currency_sign(about.currency), per))


def _percent(old: Decimal | None, new: Decimal | None) -> StatedFigure:
    if old is None or new is None or (percent := percent_change(old, new)) is None:
        raise TariffError("the old figure is nil, so there is no percentage. State the change itself.")
    return StatedFigure(Value("number", percent), PERCENT, (Fraction(new) - Fraction(old)) * 100 / abs(Fraction(old)))


def _in_edition(edition: Edition, steps: Steps) -> Referent:
    entry = edition.entry
    if len(steps) < 2:
        facts: dict[str, Referent] = {
            "order": entry.order,
            "effective": entry.effective,
            "implemented": entry.implemented,
        }
        return _one(
            steps,
            "a particular of an edition or a whole figure",
            facts | {key: each.name for key, each in edition.documents.items()},
        )
    document = edition.documents.get(str(steps[0]))
    if document and len(steps) == 2 and steps[1] in ("starts", "expires") and steps[1] not in document.charges:
        if (day := document.starts if steps[1] == "starts" else document.expires) is None:
            raise TariffError(f"{document.id} has no `{steps[1]}` date in {edition}. Reword this.")
        return day
    target = locate(edition, None, Reference(tuple(steps)), edition.documents)
    name = target.figure_id(None, {})
    if name not in edition.figures:
        raise TariffError(f"{name} has no figure. {suggest(name, (each.id for each in target.charge.figures))}")
    figure = edition.figures[name]
    if figure.value.kind == "unknown":
        raise TariffError(f"{name} is not on record in {edition}. Enter it there, or reword this.")
    return StatedFigure(figure.value, figure.unit or NO_UNIT, Fraction(figure.value.amount or 0))


def _one(steps: Steps, what: str, choices: Mapping[str, T], known: Iterable[str] = ()) -> T:
    """The choice that the one step left names."""
    name = ".".join(map(str, steps))
    if name not in choices:
        opening = f"{name} is not" if name else "the reference stops short. It must go on to name"
        raise TariffError(f"{opening} {what}. {suggest(name, known or choices)}")
    return choices[name]
