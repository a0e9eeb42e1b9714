"""Translates the formulas of a schedule and its riders into a plan's, for one zone and service."""

from collections.abc import Callable, Mapping
from fractions import Fraction

from tariff_pub.calc.plan.metering import conversion
from tariff_pub.calc.plan.records import BILLED_VOLUME, ONE, ZERO, Measure, Rate, Refusal, Variable
from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.functions import FUNCTIONS
from tariff_pub.formula.syntax import Call, Expr, Formula, Number, Reference, Text, call, references, walk
from tariff_pub.formula.unit_check import check_units
from tariff_pub.measures.units import Unit
from tariff_pub.model.billing_rules import Metering
from tariff_pub.model.calendar import MONTH_NAMES
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import CALENDAR, CHOICES, VOLUMES, Input, Quantity
from tariff_pub.model.options import options_of
from tariff_pub.model.references import Target, locate

PRORATED_MONTHS = "months.prorated"  # the dot keeps it apart from any name in the library
_METER = "volume.metering"
MAX_STEPS = 12  # quantities defined in terms of one another


class Scope:
    """The names that one schedule's formulas can use.

    Inputs and quantities share one set of names: the book's, then each rider's, then the schedule's.
    """

    def __init__(self, edition: Edition, schedule: Document, zone: str | None, service: str | None) -> None:
        self.edition, self.schedule = edition, schedule
        self.fixed = {"schedule": schedule.id, "zone": zone, "service": service}
        self.documents = [schedule, *(edition.documents[name] for name in schedule.cited if name in edition.documents)]
        self.declared: dict[str, tuple[Input | Quantity, Document | None]] = {
            each.name: (each, None) for each in _volumes(edition, schedule)
        }
        for home in (None, *self.documents[1:], schedule):
            owner = home or edition.book
            self.declared |= {name: (each, home) for name, each in owner.inputs.items()}
            self.declared |= {name: (each, home) for name, each in owner.quantities.items()}
        self.inputs: dict[str, Input] = {}
        self._names: dict[int, tuple[Expr, set[str]]] = {}  # each formula is kept, so that its id stays its own
        self.definitions: dict[str, Expr] = {}
        self.daily: set[str] = set()  # the names that have a value for each day
        self.translated: dict[tuple[Source, str], tuple[Formula, Document | None, Unit | None]] = {}
        self.metering = edition.metering(schedule)
        self.billed_unit = schedule.volume_unit or edition.book.volume_unit
        self.proration = schedule.proration or edition.book.proration
        self._trail: list[str] = []

    def translate(self, formula: Formula, home: Document | None, unit: Unit | None = None) -> Expr:
        """One value for the whole bill. `unit`, if given, is what the formula must come to."""
        expr = self._translate(formula, home, unit)
        if self._is_daily(expr):
            raise TariffError("this has a value for each day. Total it with sum_days(...).", formula.source)
        return expr

    def unit_of(self, reference: Reference, home: Document | None) -> Unit | None:
        """The unit of what a reference names, or None for a plain number."""
        name = self.own_name(reference, home)
        if name in VOLUMES:
            return self.billed_unit
        if name in self.declared:
            return self.declared[name][0].unit if str(self.declared[name][0].unit) else None
        return None if name else locate(self.edition, home, reference, self.declared).unit()

    def variable(self, name: str) -> Expr:
        """An input or a quantity. Volumes come as they are billed: converted, corrected and rounded."""
        expr: Expr = self._define(name)
        if name in VOLUMES and self.metering and _METER not in self._trail:
            expr = call("*", expr, self._meter_factor(self.metering))
        if name in ("volume", "daily_volume"):
            for document in self.documents:
                if document.volume_factor and (factor := f"{document.id}.volume_factor") not in self._trail:
                    self.declared[factor] = Quantity(factor, "Volume factor", Unit(), document.volume_factor), document
                    expr = call("*", expr, self._define(factor))
        if name == "volume" and self.metering and self.metering.places is not None and _METER not in self._trail:
            expr = call("round", expr, Number(Fraction(self.metering.places)))
            # A volume factor that itself names the volume gets it without that factor, which is not what is billed.
            if not any(step.endswith(".volume_factor") for step in self._trail):
                self.definitions[BILLED_VOLUME] = expr
                return Variable(BILLED_VOLUME)
        return expr

    def meter_factors(self, metering: Metering) -> list[Measure]:
        """Each factor, with the label and unit of the input or figure that it names."""
        home, factors = self.schedule if self.schedule.metering else None, []
        self._trail.append(_METER)
        try:
            for formula in metering.factors:
                value, label, unit = self.translate(formula, home), "Factor", Unit()
                units = [self.unit_of(each, home) for each in references(formula.expr)]
                if isinstance(formula.expr, Reference):
                    name = self.own_name(formula.expr, home)
                    if name in self.declared:
                        label = self.declared[name][0].label
                    elif name is None:
                        label = locate(self.edition, home, formula.expr).charge.label
                    unit = units[0] or unit
                elif any(each and each.dimensions for each in units):
                    remedy = "List each factor by its name alone, or make this a quantity with a `unit`."
                    raise TariffError(f"the unit of {formula.text} is not stated. {remedy}", formula.source)
                factors.append(Measure(formula.text, label, unit, value))
        finally:
            self._trail.pop()
        return factors

    def _meter_factor(self, metering: Metering) -> Variable:
        if _METER not in self.definitions:
            factors = self.meter_factors(metering)
            product: Expr = Number(conversion(metering, [each.unit for each in factors], self.billed_unit))
            for factor in factors:
                product = call("*", product, factor.value)
            self.definitions[_METER] = product
        return Variable(_METER)

    def names_behind(self, expr: Expr) -> set[str]:
        """The variables that a plan's formula uses, and those that their definitions use in turn."""
        found: set[str] = set()
        unread = [expr]
        while unread:
            names = self._names_in(unread.pop()) - found
            found |= names
            unread += [self.definitions[name] for name in names - {PRORATED_MONTHS} if name in self.definitions]
        return found

    def _names_in(self, expr: Expr) -> set[str]:
        """Found once for each formula, since every charge asks after the same definitions."""
        if id(expr) not in self._names:
            self._names[id(expr)] = expr, {node.name for node in walk(expr) if isinstance(node, Variable)}
        return self._names[id(expr)][1]

    def months(self) -> Expr:
        """The billing months of the period, by the schedule's proration."""
        rule, normal = self.proration
        if rule == "whole_months":
            return Variable("months")
        days = Variable("days")
        months: Expr = call(
            "*", days, Number({"30_day_month": Fraction(1, 30), "365_day_year": Fraction(12, 365)}[rule])
        )
        if normal:
            shortest, longest = (Number(Fraction(each)) for each in normal)
            months = call("if", call("and", call(">=", days, shortest), call("<=", days, longest)), ONE, months)
        self.definitions[PRORATED_MONTHS] = months
        return Variable(PRORATED_MONTHS)

    def choice(self, dimension: str) -> Expr:
        """The customer's zone, month or other choice, as text."""
        if dimension in self.fixed:
            return Text(self._fixed(dimension))
        return Variable("month") if dimension == "month" else self._define(dimension)

    def is_one_of(self, document: Document, dimension: str, keys: tuple[str, ...]) -> Expr:
        """A condition: that the customer's zone, season or other choice is one of `keys`."""
        if dimension in self.fixed:
            return ONE if self._fixed(dimension) in keys else ZERO
        if dimension == "season":
            dimension, keys = "month", tuple(month for key in keys for month in document.seasons[key].months)
        subject = self.choice(dimension)
        return Call("or", tuple(call("==", subject, Text(key)) for key in keys))

    def figure(self, target: Target, tier: int | None = None) -> Expr:
        """The target's figure for this customer: ZERO where it is nil or there is none."""
        charge = target.charge
        if charge.bands and not (target.tier or tier):
            return self._by_band(target)

        def choose(keys: Mapping[str, str]) -> Expr:
            dimension = next((each for each in charge.by if each not in keys), None)
            if dimension is None:
                return self._leaf(target.figure_id(tier, keys))
            if dimension in self.fixed:
                return choose({**keys, dimension: self._fixed(dimension)})
            return self._pick(target.document, dimension, lambda key: choose({**keys, dimension: key}))

        return choose(target.keys)

    def _pick(self, document: Document, dimension: str, value_of: Callable[[str], Expr]) -> Expr:
        options = options_of(self.edition, document, dimension)
        cases = [(key, value) for key in options if (value := value_of(key)) != ZERO]
        return _first_of([(self.is_one_of(document, dimension, (key,)), value) for key, value in cases], ZERO)

    def _by_band(self, target: Target) -> Expr:
        charge = target.charge
        assert charge.band_by
        subject = self.translate(charge.band_by, target.document)
        cases: list[tuple[Expr, Expr]] = []
        for tier, band in enumerate(charge.bands, 1):
            tests = [call(">=", subject, Number(Fraction(band.low)))]
            tests += (
                []
                if band.high is None
                else [call("<=" if band.includes_high else "<", subject, Number(Fraction(band.high)))]
            )
            cases.append((Call("and", tuple(tests)), self.figure(target, tier)))
        span = f"{charge.bands[0].low:,} " + (f"to {high:,}" if (high := charge.bands[-1].high) else "upward")
        return _first_of(cases, Refusal(f"{charge.label} has a price only for {charge.band_by.text} from {span}."))

    def _leaf(self, name: str) -> Expr:
        figure = self.edition.figures.get(name)
        if figure is None or figure.value.kind == "nil":
            return ZERO
        if figure.value.number is None:
            state = "is not on record" if figure.value.kind == "unknown" else f"has no number ({figure.value})"
            return Refusal(f"{name} ({figure.label}) {state} in {self.edition}.")
        return Rate(Fraction(figure.value.number) * figure.unit.in_formulas, figure)

    def _fixed(self, dimension: str) -> str:
        if (key := self.fixed[dimension]) is None:
            raise TariffError(f"this varies by {dimension}. List the `{dimension}s` of {self.schedule.id} in its file.")
        return key

    def own_name(self, reference: Reference, home: Document | None) -> str | None:
        name = str(reference.path[0])
        is_charge = len(reference.path) > 1 or (home is not None and name in home.charges)
        return name if not is_charge and (name in self.declared or name in (*CALENDAR, *CHOICES)) else None

    def _define(self, name: str) -> Variable:
        if name in self._trail:
            circle = " → ".join([*self._trail[self._trail.index(name) :], name])
            raise TariffError(f"these formulas form a cycle: {circle}. Break it with a plain input.")
        if name not in self.declared:
            remedy = suggest(name, self.declared)
            raise TariffError(f"{name} is not an input of {self.schedule.id}, its riders or the book. {remedy}")
        if name not in self.inputs and name not in self.definitions:
            if len(self._trail) >= MAX_STEPS:
                raise TariffError(f"quantities may build on each other {MAX_STEPS} deep. Use fewer steps.")
            declared, home = self.declared[name]
            formula = declared.formula if isinstance(declared, Quantity) else declared.default
            self._trail.append(name)
            try:
                if formula:
                    self.definitions[name] = self._translate(
                        formula, home, declared.unit if str(declared.unit) else None
                    )
            finally:
                self._trail.pop()
            if isinstance(declared, Input):
                self.inputs[name] = declared
            if getattr(declared, "kind", "") == "daily" or self._is_daily(self.definitions.get(name, ZERO)):
                self.daily.add(name)
        return Variable(name)

    def _is_daily(self, expr: Expr) -> bool:
        if isinstance(expr, Call):
            if gives := FUNCTIONS[expr.name].daily:
                return gives == "series"
            return expr.name != "given" and any(map(self._is_daily, expr.arguments))
        return isinstance(expr, Variable) and expr.name in self.daily

    def _translate(self, formula: Formula, home: Document | None, unit: Unit | None) -> Expr:
        try:
            check_units(formula.expr, lambda reference: self.unit_of(reference, home), unit)
            expr = self._expr(formula.expr, home)
            self.translated[formula.source, formula.text] = formula, home, unit
            return expr
        except TariffError as error:
            error.faults = tuple(error.at(formula.source))
            raise

    def _expr(self, expr: Expr, home: Document | None) -> Expr:
        match expr:
            case Reference() if (name := self.own_name(expr, home)) is None:
                return self.figure(locate(self.edition, home, expr, self.declared))
            case Reference(("season",)):
                document = home if home and home.seasons else self.schedule
                return self._pick(document, "season", Text)
            case Reference((str(name),)):
                if name in self.fixed:
                    return Text(self._fixed(name))
                if name == "months":
                    return self.months()
                return Variable(name) if name in CALENDAR else self.variable(name)
            case Call("given", (subject,)):
                name = self.own_name(subject, home) if isinstance(subject, Reference) else None
                if name not in self.declared or isinstance(self.declared[name][0], Quantity):
                    raise TariffError("given(...) takes the name of an input.")
                return call("given", self._define(name))
            case Call(name, arguments):
                self._check_texts(expr, home)
                translated = Call(name, tuple(self._expr(each, home) for each in arguments))
                if FUNCTIONS[name].daily and not self._is_daily(translated.arguments[0]):
                    raise TariffError(
                        f"{name}(...) needs something that has a value for each day, such as daily_volume."
                    )
                return translated
        return expr

    def _check_texts(self, expr: Call, home: Document | None) -> None:
        """A misspelt option would only ever compare as false, and so silently drop a charge."""
        texts = [each.value for each in expr.arguments if isinstance(each, Text)]
        if not texts or expr.name == "if":
            return
        subject = next((str(each) for each in expr.arguments if isinstance(each, Reference)), None)
        if expr.name not in ("==", "!=") or subject is None:
            raise TariffError(f'"{texts[0]}" is text. Compare a choice with it, by == or != or in.')
        book = self.edition.book
        everywhere = {"zone": book.zones, "service": book.services, "month": MONTH_NAMES}
        seasonal = home if subject == "season" and home and home.seasons else self.schedule
        known = everywhere.get(subject) or options_of(self.edition, seasonal, subject)
        if texts[0] not in known:
            raise TariffError(f"{texts[0]} is not a {subject}. {suggest(texts[0], known)}")


def _first_of(cases: list[tuple[Expr, Expr]], otherwise: Expr) -> Expr:
    """Halves the cases at each level, so that a long list of options does not nest deeply."""
    if len(cases) > 8:
        front, back = cases[: len(cases) // 2], cases[len(cases) // 2 :]
        in_front = Call("or", tuple(condition for condition, _ in front))
        return call("if", in_front, _first_of(front, ZERO), _first_of(back, otherwise))
    for condition, value in reversed(cases):
        otherwise = call("if", condition, value, otherwise)
    return otherwise


def _volumes(edition: Edition, schedule: Document) -> list[Input]:
    unit, source = edition.given_unit(schedule), schedule.source
    return [
        Input("volume", "Volume", "number", unit, source),
        Input("daily_volume", "Daily volume", "daily", unit, source),
        Input("annual_volume", "Annual volume", "number", unit, source),
    ]
