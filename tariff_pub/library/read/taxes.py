"""Reads a book's taxes, and the choice of towns that their tables give."""

import keyword
import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.charge import check_percentage
from tariff_pub.library.read.tax_rates import TaxRow, tax_rows, timeline
from tariff_pub.library.schema.book import BookSchema, TaxSchema
from tariff_pub.library.yaml.reader import YamlTree
from tariff_pub.measures.units import NO_UNIT, Unit
from tariff_pub.model.calendar import MONTH_NAMES
from tariff_pub.model.charge import ALL, Charge
from tariff_pub.model.document import folded
from tariff_pub.model.inputs import CALENDAR, CHOICES, VOLUMES, Input
from tariff_pub.model.tax import EVERYONE, Tax, TaxRate

_PERCENT = Unit("%")


def read_tax_rows(tree: YamlTree, book: BookSchema, log: FaultLog) -> dict[str, list[TaxRow]]:
    """Each tax's rates as typed. They are read before the inputs, since a table may supply one."""
    rows = {}
    for name, typed in book.taxes.items():
        with log.catching(tree.source("taxes", name)):
            rows[name] = tax_rows(tree, name, typed, typed.unit or _PERCENT, book.currency, log)
    return rows


def table_choices(tree: YamlTree, book: BookSchema, rows: Mapping[str, list[TaxRow]]) -> dict[str, Input]:
    """A choice such as `town` that book.yaml gives no options for takes them from the taxes that vary by it."""
    names: dict[str, dict[str, str]] = defaultdict(dict)
    sources = {}
    for tax, typed in book.taxes.items():
        by = typed.by
        if by and by not in (*CHOICES, *CALENDAR, *VOLUMES) and not (by in book.inputs and book.inputs[by].options):
            sources[by] = tree.source("taxes", tax, "by")
            for row in rows.get(tax, ()):
                names[by].setdefault(folded(_option_id(row.place)), row.place)
    return {
        by: Input(
            by,
            by.replace("_", " ").capitalize(),
            "choice",
            NO_UNIT,
            sources[by],
            options={_option_id(label): label for label in labels.values()},
        )
        for by, labels in names.items()
    }


def read_taxes(
    tree: YamlTree, book: BookSchema, rows: Mapping[str, list[TaxRow]], inputs: Mapping[str, Input], log: FaultLog
) -> dict[str, Tax]:
    """All of the book's taxes, by id. The single `tax` is one like any other."""
    if book.tax:
        source = tree.source("tax")
        if book.taxes:
            log.add("a book has `tax` or `taxes`, not both. Move this one under `taxes`, as its `rate`.", source)
        charge = Charge("tax", "charge", book.tax.label, _PERCENT, source, of=(ALL,))
        return {"tax": Tax(charge, None, {EVERYONE: (TaxRate(None, book.tax.percent, source),)}, {})}
    choices = {name: each.options for name, each in inputs.items() if each.kind == "choice"}
    choices |= {"zone": book.zones, "service": book.services, "month": MONTH_NAMES}
    taxes = {}
    for name, own in rows.items():
        with log.catching(tree.source("taxes", name)):
            taxes[name] = _tax(tree, name, book, own, choices, log)
    return taxes


def _tax(
    tree: YamlTree,
    name: str,
    book: BookSchema,
    rows: list[TaxRow],
    choices: Mapping[str, Mapping[str, str]],
    log: FaultLog,
) -> Tax:
    typed = book.taxes[name]
    if typed.starts and typed.expires and typed.expires < typed.starts:
        raise TariffError(f"{name} expires before it starts. Correct one date.")
    if typed.by == "month":
        raise TariffError("a tax varies by date through `rates`. To levy it in some months, use `only`.")
    key_of = _Keys(choices)
    by_key = defaultdict(list)
    for row in rows:
        with log.catching(row.source):
            if row.rate is not None and row.rate < 0:
                raise TariffError("a tax cannot be negative. Make a rebate a credit among the charges.")
            by_key[key_of(typed.by, row.place) if typed.by else EVERYONE].append(row)
    rates = {}
    for key, own in by_key.items():
        with log.catching(own[0].source):
            rates[key] = timeline(own, typed.starts, typed.expires)
    only, exempt = (
        {by: tuple(key_of(by, each) for each in listed) for by, listed in group.items()}
        for group in (typed.only, typed.exempt)
    )
    return Tax(replace(_charge(tree, name, typed, book), only=only), typed.by, rates, exempt)


def _charge(tree: YamlTree, name: str, typed: TaxSchema, book: BookSchema) -> Charge:
    def formula(key: str) -> Formula | None:
        text = getattr(typed, key)
        return None if text is None else parse_formula(text, tree.source("taxes", name, key), "bill")

    unit = typed.unit or _PERCENT
    for each in (*typed.of, *typed.except_):
        _check_base_name(each, book, tree.source("taxes", name, "of" if each in typed.of else "except"))
    charge = Charge(
        name,
        "charge",
        typed.label,
        unit,
        tree.source("taxes", name),
        per=formula("per"),
        when=formula("when"),
        price=formula("price"),
        of=tuple(typed.of) or ((ALL,) if unit == _PERCENT and typed.per is None else ()),
        excepted=tuple(typed.except_),
        gross_up=typed.gross_up,
        end_month=typed.rate_change == "end_month",
    )
    check_percentage(charge)
    return charge


def _check_base_name(name: str, book: BookSchema, source: Source) -> None:
    """A charge, which has a dot in its name, may be in some editions only. `check` looks for it in them all."""
    if name in book.lines and name in book.taxes:
        raise TariffError(f"{name} is both a bill line and a tax. Give the tax another id.", source)
    if "." not in name and name not in (ALL, *book.lines, *book.taxes):
        remedy = suggest(name, (ALL, *book.lines, *book.taxes))
        raise TariffError(f"{name} is not a bill line or a tax. {remedy} A charge is named DOCUMENT.CHARGE.", source)


class _Keys:
    """Finds an option's id from that id or from its name, as a table spells it."""

    def __init__(self, choices: Mapping[str, Mapping[str, str]]) -> None:
        self.choices = choices
        self.spellings = {
            by: {folded(_option_id(label)): key for key, label in options.items()}
            | {folded(key): key for key in options}
            for by, options in choices.items()
        }

    def __call__(self, by: str, text: str) -> str:
        if by == "schedule":  # schedules belong to editions, so `check` looks for these
            return text.lower()
        if by not in self.choices:
            raise TariffError(f"{by} is not a choice in book.yaml. {suggest(by, ('schedule', *self.choices))}")
        if (key := self.spellings[by].get(folded(_option_id(text)))) is None:
            raise TariffError(f"{text[:80]} is not a {by} of this book. {suggest(text, self.choices[by].values())}")
        return key


def _option_id(name: str) -> str:
    """St. Mary's gives st_marys. A name in another alphabet is kept as it is."""
    plain = "".join(sign for sign in unicodedata.normalize("NFKD", name) if not unicodedata.combining(sign))
    key = re.sub(r"[\W_]+", "_", re.sub(r"['’]", "", plain.casefold())).strip("_")
    return f"{key}_" if keyword.iskeyword(key) else key
