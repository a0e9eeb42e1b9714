"""Every entry of the table of functions, through every part of the program that works formulas out."""

import subprocess
from datetime import date
from fractions import Fraction

import numpy as np
import pytest
from openpyxl import Workbook, load_workbook
from playwright.sync_api import Error as BrowserError
from playwright.sync_api import sync_playwright

from tariff_pub.bundled import bundled
from tariff_pub.calc.billing.run import PlanRun
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.formulas import Formulas, GivenColumn, Memo
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import Variable
from tariff_pub.calc.worksheets.link import CellPosition, link
from tariff_pub.compose.exhibits.spreadsheet_formula import CellAddress, spreadsheet_formula
from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.evaluate import evaluate
from tariff_pub.formula.functions import FUNCTIONS, UnknownFunction
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.scale_check import Scaled, mismatches, scale_of_unit
from tariff_pub.formula.syntax import Call, Number, Reference, call, walk
from tariff_pub.formula.unit_check import check_units
from tariff_pub.library.worksheets.read_method import read_method
from tariff_pub.measures.units import parse_unit
from tariff_pub.publish.site.plans import exported_formula
from tests.support import library_of

VALUES = {"a": Fraction(-5, 2), "b": Fraction(4), "c": Fraction(0)}
MONTHS = {"2024-01": Fraction(-5, 2), "2024-02": Fraction(4)}  # of the worksheet's line `x`
# Each entry's examples, worked out by hand. With no daily file, a bill's period is a series of one.
EXAMPLES = {
    "+": {"a + b": "3/2"},
    "-": {"a - (b - a)": "-9"},
    "*": {"a * b": "-10"},
    "/": {"a / b": "-5/8"},
    "neg": {"-a": "5/2"},
    "<": {"a < b": "1", "b < b": "0"},
    "<=": {"b <= b": "1", "b <= a": "0"},
    ">": {"b > a": "1", "b > b": "0"},
    ">=": {"b >= b": "1", "a >= b": "0"},
    "==": {"b == 4": "1", "a == b": "0"},
    "!=": {"a != b": "1", "b != 4": "0"},
    "not": {"not c": "1", "not a": "0"},
    "and": {"a and b": "1", "c and a / c": "0"},
    "or": {"a or a / c": "1", "c or c": "0"},
    "if": {"a if b else a / c": "-5/2", "a if c else b": "4"},
    "abs": {"abs(a)": "5/2"},
    "ceil": {"ceil(a)": "-2", "ceil(-a)": "3"},
    "floor": {"floor(a)": "-3", "floor(-a)": "2"},
    "max": {"max(a, b, c)": "4"},
    "min": {"min(b, c, a)": "-5/2"},
    "round": {"round(a, 0)": "-3", "round(a / b, 2)": "-63/100", "round(a * 10, -1)": "-30"},
    "given": {"given(a)": "1", "given(d)": "0"},
    "sum_days": {"sum_days(a)": "-5/2"},
    "max_days": {"max_days(a)": "-5/2"},
    "running": {"running(a)": "-5/2"},
    "carried": {"carried(a, b, c, b)": "4"},
    "sum": {"sum(x)": "3/2"},
    "average": {"average(x)": "3/4"},
    "previous": {"previous(x, 9)": "-5/2"},
}
UNKNOWN = call("hypot", Number(Fraction(3)), Number(Fraction(4)))
HERE = Source("test")
FILES = {
    "2024-01-01/schedules/r.yaml": "title: R",
    "methods/m/method.yaml": "format: 1\ntitle: M\nworksheets: [s]",
    "methods/m/s.yaml": """
        title: S
        months: {first: 0, last: 1}
        lines:
          x: {label: X, places: 2}
          a: {label: A, places: 2, single: true}
          b: {label: B, places: 2, single: true}
          c: {label: C, places: 2, single: true}
    """,
}


def examples(context):
    return [
        (parse_formula(text, HERE, context).expr, Fraction(result))
        for name, function in FUNCTIONS.items()
        if context in function.contexts
        for text, result in EXAMPLES[name].items()
    ]


def planned(expr):
    if isinstance(expr, Call):
        return Call(expr.name, tuple(map(planned, expr.arguments)))
    return Variable(expr.path[0]) if isinstance(expr, Reference) else expr


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return library_of(tmp_path_factory.mktemp("functions"), FILES)


@pytest.fixture(scope="module")
def plan(library):
    return plan_for(library.edition("gas", "A-1"), "r")


@pytest.fixture(scope="module")
def linked(library):
    """The worksheet examples as they stand in February, and the value of each cell."""
    method, day = read_method(library.book("gas"), "m"), date(2024, 1, 1)
    sheet = method.worksheets["s"]
    position = CellPosition(method, day, {}, {"s": sheet.columns(day)}, sheet, "2024-02")
    names = {**VALUES, "x[0]": MONTHS["2024-01"], "x[1]": MONTHS["2024-02"]}
    cells = {link(parse_formula(name, HERE).expr, position).path[0]: value for name, value in names.items()}
    return [(link(expr, position), result) for expr, result in examples("worksheet")], cells


def test_every_entry_has_examples_that_use_it():
    assert EXAMPLES.keys() == FUNCTIONS.keys()
    for name, texts in EXAMPLES.items():
        for text in texts:
            expr = parse_formula(text, HERE, FUNCTIONS[name].contexts[0]).expr
            assert name in [node.name for node in walk(expr) if isinstance(node, Call)]


@pytest.mark.parametrize("context", ["figure", "bill", "worksheet"])
def test_the_parser_takes_a_function_only_where_it_belongs(context):
    for name, function in FUNCTIONS.items():
        if context not in function.contexts:
            with pytest.raises(TariffError, match=f"{name} is not a function here"):
                parse_formula(next(iter(EXAMPLES[name])), HERE, context)
    with pytest.raises(TariffError, match="neg is not a function here"):
        parse_formula("neg(a)", HERE, context)


def test_the_unit_check():
    cents, dollars = parse_unit("¢"), parse_unit("$")
    for name, function in FUNCTIONS.items():
        expr = call(name, *(Reference((each,)) for each in "abcd"[: function.min_arguments]))
        last = expr.arguments[-1]
        check_units(expr, lambda _: cents)
        assert mismatches(expr, lambda _: scale_of_unit(cents)) == []
        if function.units in ("alike", "compare", "choice"):
            with pytest.raises(TariffError, match="do not combine"):
                check_units(expr, lambda reference, last=last: dollars if reference == last else cents)
        if function.units in ("alike", "first", "choice", "product"):
            with pytest.raises(TariffError, match="the formula gives"):
                check_units(expr, lambda _: cents, parse_unit("m³"))
    with pytest.raises(UnknownFunction):
        check_units(UNKNOWN, lambda _: None)
    with pytest.raises(UnknownFunction):
        mismatches(UNKNOWN, lambda _: Scaled())


def test_figures():
    for expr, result in examples("figure"):
        assert evaluate(expr, lambda reference: VALUES[reference.path[0]]) == result, expr
    with pytest.raises(UnknownFunction):
        evaluate(UNKNOWN, lambda _: Fraction(0))


def test_the_biller(plan):
    for expr, result in examples("bill"):
        assert PlanRun(plan, VALUES).number(planned(expr)) == result, expr
    for unknown in (UNKNOWN, call("previous", *UNKNOWN.arguments)):
        with pytest.raises(UnknownFunction):
            PlanRun(plan, VALUES).number(unknown)


@pytest.mark.parametrize("varying", [False, True])
def test_the_bulk_biller(plan, varying):
    def column(value):
        return exact.array(np.array([value.numerator] * 2), value.denominator) if varying else exact.constant(value)

    formulas = Formulas(plan, {name: GivenColumn(column(value)) for name, value in VALUES.items()}, Memo())
    for expr, result in examples("bill"):
        found, refusals = formulas.number(planned(expr))
        assert (Fraction(np.ravel(found.numerator).tolist()[0]) / found.denominator, refusals) == (result, ()), expr
    with pytest.raises(UnknownFunction):
        formulas.number(UNKNOWN)


def test_the_calculator(chromium):
    run = """([formula, values]) => {
        const given = new Map(Object.entries(values).map(([name, value]) => [name, tariff.Exact.of(value)]));
        return String(new tariff.Run({ definitions: {}, inputs: [] }, given).value(formula));
    }"""
    values = {name: str(value) for name, value in VALUES.items()}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.add_script_tag(content="const tariff = { Refusal: class extends Error {} };")
        for script in ("exact.js", "run.js"):
            page.add_script_tag(path=bundled("site") / "overrides/assets/js" / script)
        for expr, result in examples("bill"):
            assert Fraction(page.evaluate(run, [exported_formula(planned(expr)), values])) == result, expr
        for name in ("hypot", "toString"):
            with pytest.raises(BrowserError, match="does not know the function"):
                page.evaluate(run, [[name, "3", "4"], values])


def test_worksheets(linked):
    formulas, cells = linked
    for expr, result in formulas:
        assert evaluate(expr, lambda reference: cells[reference.path[0]]) == result, expr


def test_the_excel_translation(linked, soffice, tmp_path):
    formulas, cells = linked
    workbook = Workbook()
    addresses = {name: CellAddress("Sheet", 1, column) for column, name in enumerate(cells, 1)}
    workbook.active.append([float(value) for value in cells.values()])
    for expr, _ in formulas:
        workbook.active.append([f"={spreadsheet_formula(expr, addresses, 'Sheet')}"])
    workbook.save(tmp_path / "in.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "in.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    results = [row[0] for row in load_workbook(tmp_path / "out/in.xlsx", data_only=True).active.values]
    assert [Fraction(str(each)) for each in results[1:]] == [result for _, result in formulas]
    with pytest.raises(UnknownFunction):
        spreadsheet_formula(UNKNOWN, addresses, "Sheet")
