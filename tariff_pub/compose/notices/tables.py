"""The tables and the chart of a notice. A template calls these, and gives them their headings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from tariff_pub.calc.bulk.cents import dollars
from tariff_pub.compose.notices.amounts import TOTAL, YearPair
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.lines import NoticeLine, Supply
from tariff_pub.compose.notices.rates import RatePair
from tariff_pub.doctree.blocks import Align, Bar, BarChart, Heading, Table, TableCell, TableRow, row
from tariff_pub.doctree.text import text
from tariff_pub.measures.values import Value
from tariff_pub.model.calendar import MONTH_NAMES, months_in_words

_MAX_ROWS = 26
_MINUS = "\N{MINUS SIGN}"
_RATE_COLUMNS: tuple[Align, ...] = ("left", "left", "decimal", "decimal")


@dataclass(frozen=True, slots=True)
class NoticeFigures:
    """The tables and the chart that a notice's template can ask for.

    `headings` are five: of the label, the unit, the old rate, the new rate and the change.
    """

    _language: Language
    _year: YearPair | None

    def year(self, lines: Sequence[NoticeLine], total: NoticeLine, headings: Sequence[str], total_label: str) -> Table:
        """What each line comes to in a year. `headings` are four here: of the label, both amounts and the change."""

        def amounts(line: NoticeLine) -> tuple[str, str, str]:
            change = "–" if line.direction == "none" else line.effect
            return _MINUS * line.was_credit + line.old, _MINUS * line.is_credit + line.new, change

        rows = [*(row(line.label, *amounts(line)) for line in lines), row(total_label, *amounts(total), kind="total")]
        return Table(("left", "right", "right", "right"), (row(*headings),), tuple(rows))

    def rates(self, rates: Sequence[RatePair], headings: Sequence[str], many: str) -> Table:
        """Old and new rates, with blocks under their charge's label. Long charges shrink to a count of `many`."""
        charges, rows = _by_charge(list(_condensed(rates))), []
        most = _most_rows(charges)
        for pairs in charges:
            label = self._label(replace(pairs[0], variant=()))
            if len(pairs) > most:
                rows.append(row(label, TableCell(text(f"{len(pairs)} {many}"), span=4)))
            elif len(pairs) == 1:
                rows.append(self._with_change(self._label(pairs[0]), pairs[0]))
            else:
                rows.append(row(TableCell(text(label), span=5)))
                for pair in pairs:
                    variant = ", ".join(map(self._language.say, pair.variant)) or label
                    rows.append(self._with_change(TableCell(text(variant), indent=1), pair))
        return Table((*_RATE_COLUMNS, "decimal"), (row(*headings),), tuple(rows))

    def heading(self, title: str, new_page: bool = False) -> Heading:
        """A heading like one after `##`, which can start a page."""
        return Heading(text(title), 2, bool(new_page))

    def bill(self, lines: Sequence[NoticeLine], total: NoticeLine, headings: Sequence[str], total_label: str) -> Table:
        """Old and new rates, with each line's effect on the year."""
        rows = []
        for line in lines:
            rates = list(_condensed(line.rates))
            if len(rates) == 1 and self._says_it_all(line, rates[0]):
                rows.append(row(line.label, *self._cells(rates[0]), line.effect))
            else:
                rows.append(row(line.label, "", "", "", line.effect))
                rows += [row(TableCell(text(self._label(pair)), indent=1), *self._cells(pair)) for pair in rates]
        rows.append(row(total_label, "", "", "", total.effect, kind="total"))
        effects: Align = "decimal" if self._year else "right"  # a form's blanks have no decimal mark to align on
        return Table((*_RATE_COLUMNS, effects), (row(*headings),), tuple(rows))

    def changes(self, lines: Sequence[NoticeLine], headings: Sequence[str], many: str) -> Table:
        """Old and new rates, with the difference. To fit a page, the longest charges shrink to a count of `many`."""
        charges = _by_charge([pair for line in lines for pair in line.rates])
        most, rows = _most_rows(charges), []
        for pairs in charges:
            if len(pairs) <= most:
                rows += [self._with_change(self._label(pair), pair) for pair in pairs]
            else:
                rows.append(row(self._language.say(pairs[0].label), TableCell(text(f"{len(pairs)} {many}"), span=4)))
        return Table((*_RATE_COLUMNS, "decimal"), (row(*headings),), tuple(rows))

    def adjustments(self, rates: Sequence[RatePair], headings: Sequence[str]) -> Table:
        """The amounts by which an order shifts agreed prices.

        `headings` are three here: of the label, the unit and the amount.
        """
        rows = (row(self._label(pair), self._language.unit(pair.unit), self._value(pair.new)) for pair in rates)
        return Table(_RATE_COLUMNS[:3], (row(*headings),), tuple(rows))

    def supply(self, supply: Supply, headings: Sequence[str], labels: Sequence[str]) -> Table:
        """The price of gas, its adjustment and their sum, before and after.

        `labels` are those of the rate, its adjustment and their sum.
        """
        rows = list(map(self._with_change, labels, (supply.rate, supply.adjustment, supply.together)))
        rows[-1] = replace(rows[-1], kind="total")
        return Table((*_RATE_COLUMNS, "decimal"), (row(*headings),), tuple(rows))

    def chart(self, lines: Sequence[NoticeLine], titles: Sequence[str], labels: Sequence[str]) -> BarChart | None:
        """Each line's effect under the first title. One bar would show nothing, so then it is the old and new bills.

        Only for a typical customer: the bars of a personal notice would all be drawn to one customer's amounts.
        """
        cents = self._year.cents if self._year else {}
        changes = [(line, cents[line.id][1] - cents[line.id][0]) for line in lines if line.id in cents]
        bars = tuple(Bar(line.label, dollars(change), line.effect) for line, change in changes if change)
        if len(bars) != 1:
            return BarChart(titles[0], bars) if bars else None
        old, new = map(dollars, cents[TOTAL])
        money = self._language.money
        return BarChart(titles[1], (Bar(labels[0], old, money(old), muted=True), Bar(labels[1], new, money(new))))

    def _says_it_all(self, line: NoticeLine, pair: RatePair) -> bool:
        """Whether the line's label can stand for the rate's."""
        return not pair.variant and (line.has_one_charge or bool(line.role) or self._label(pair) == line.label)

    def _with_change(self, label: str | TableCell, pair: RatePair) -> TableRow:
        change = "" if pair.change is None else self._language.number(pair.change, signed=True) if pair.change else "–"
        return row(label, *self._cells(pair), change)

    def _cells(self, pair: RatePair) -> tuple[str, str, str]:
        return self._language.unit(pair.unit), self._value(pair.old), self._value(pair.new)

    def _value(self, value: Value) -> str:
        if value.number is not None:
            return self._language.number(value.number)
        return str(value) if value.kind == "nil" else self._language.say(str(value))

    def _label(self, pair: RatePair) -> str:
        say = self._language.say
        label = " – ".join(filter(None, (say(pair.label), ", ".join(map(say, pair.variant)))))
        if not pair.months:
            return label
        # Otherwise a credit for one month would read as one for every month.
        words = months_in_words(pair.months)
        months = self._language.listed(say(MONTH_NAMES[month]) for month in pair.months)
        return f"{label} ({words if self._language.code == 'en' else months} {say('only')})"


def _by_charge(rates: Sequence[RatePair]) -> list[list[RatePair]]:
    return [list(pairs) for _, pairs in groupby(rates, lambda pair: (pair.charge, pair.label))]


def _most_rows(charges: list[list[RatePair]]) -> int:
    """The most rows that one charge may take, if the table is to fit a page."""
    sizes = list(map(len, charges))
    fitting = (most for most in range(_MAX_ROWS, 1, -1) if sum(n if n <= most else 1 for n in sizes) <= _MAX_ROWS)
    return next(fitting, 2)


def _condensed(rates: Sequence[RatePair]) -> Iterator[RatePair]:
    """A charge whose blocks all have one price needs only one row."""
    for pairs in _by_charge(rates):
        is_flat = len(pairs) > 1 and len({(pair.unit, pair.old, pair.new) for pair in pairs}) == 1
        yield from [replace(pairs[0], variant=())] if is_flat else pairs
