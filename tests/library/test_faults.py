"""One small broken file for each mistake, with the line and the words of its message."""

import pytest

from tariff_pub.api.check import check
from tariff_pub.library.library import Library
from tests.support import BOOK, FIRST_EDITION, cli, write_library

SCHEDULE = "2024-01-01/schedules/m1.yaml"
HEAD = "code: M1\ntitle: Small\ncharges:\n"
MONTHLY = "  monthly: {label: Monthly, rate: 20.00, unit: $/month, line: customer}\n"
STORAGE = "  storage: {label: Storage, rate: 0.9025, unit: ¢/m³, line: delivery}\n"
AMENDMENT = "format: 1\norder: A-2\nstatus: approved\neffective: 2024-04-01\namends: A-1\n"


def faults(tmp_path, files):
    return [
        str(fault).replace("\\", "/").partition("gas/")[2] for fault in check(Library(write_library(tmp_path, files)))
    ]


def tiers(kind, *lines, extra=""):
    listed = "".join(f"      - {line}\n" for line in lines)
    return f"  delivery:\n    label: D\n    unit: ¢/m³\n    line: delivery\n    {kind}:\n{listed}{extra}"


def bands(*lines):
    return tiers("bands", *lines, extra="    band_by: contract_demand\n")


def derived(formula, unit="¢/m³", name="total", more=""):
    return f"  {name}: {{label: T, unit: {unit}, formula: '{formula}'{more}}}\n"


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        (MONTHLY.replace("label", "lable"), 4, "lable is not a known key here. Did you mean label?"),
        (MONTHLY + MONTHLY, 5, "monthly is given twice; the first is on line 4"),
        (MONTHLY.replace("20.00", ""), 4, "a blank is never zero"),
        (MONTHLY.replace("20.00", "'1,050'"), 4, "1,050"),
        (MONTHLY.replace("20.00", "1,050"), 4, "put a value that holds a comma in quotes"),
        (MONTHLY.replace("20.00", "NaN"), 4, "NaN"),
        (MONTHLY.replace("$/month", "$/m4"), 4, "is not a unit"),
        (MONTHLY.replace("$/month", "$/mnth"), 4, "nothing says what a rate in $/mnth is billed on"),
        (MONTHLY.replace("customer", "custmer"), 4, "Did you mean customer?"),
        (STORAGE + derived("storge * 2"), 5, "storge names nothing here. Did you mean storage?"),
        (STORAGE + derived("storage[2]"), 5, "storage has no 2"),
        (derived("b", name="a") + derived("a", name="b"), 4, "cycle: m1.a → m1.b → m1.a"),
        (STORAGE + MONTHLY + derived("storage + monthly"), 6, "the units ¢/m³ and $/month do not combine"),
        (STORAGE + MONTHLY + derived("2 * storage + monthly"), 6, "do not combine"),
        (STORAGE + derived("storage", "$/10³m³"), 5, "gives ¢/m³, but the unit here is $/10³m³"),
        (STORAGE + derived("storage / 0"), 5, "divides by zero"),
        (STORAGE + derived("storage ** 9"), 5, "a formula cannot hold"),
        (STORAGE + derived('__import__("os")'), 5, "is not a function here"),
        (STORAGE + derived("storage + 1", more=", line: other"), 5, "m1.storage would be billed twice"),
        (
            tiers("blocks", "{first: 250, rate: 2}", "{over: 200, rate: 1}"),
            10,
            "starts at 200 m³, but the blocks above end at 250 m³",
        ),
        (
            tiers("blocks", "{first: 100, rate: 2}", "{next: 50, rate: 1}"),
            10,
            "no open end. Make the last one `over: 100`",
        ),
        (bands("{from: 0, below: 10, rate: 2}", "{from: 5, rate: 1}"), 10, "overlaps"),
        (bands("{from: 0, to: 10, rate: 2}", "{from: 10, rate: 1}"), 10, "overlaps"),
        (bands("{from: 0, below: 10, rate: 2}", "{from: 20, rate: 1}"), 10, "leaves a gap"),
        (MONTHLY + "seasons:\n  winter: [11,12,1,2,3,4]\n  summer: [4,5,6,7,8,9,10]\n", 7, "overlap in April"),
        (MONTHLY + "seasons:\n  winter: [dec, jan, feb]\n", 5, "no season holds March to November"),
        (MONTHLY + "riders: [carbon]\n", 5, "carbon is not among the rider files"),
        (MONTHLY + "zones: [nort]\n", 5, "Did you mean north?"),
        (
            STORAGE.replace("0.9025", "{nrth: 1}, by: zone") + "zones: [north]\n",
            4,
            "nrth is not a zone here. Did you mean north?",
        ),
        (STORAGE.replace("0.9025", "{north: 1}, by: zone"), 4, "List the `zones` of m1"),
        (STORAGE.replace("}", ", per: contract_demnd}"), 4, "Did you mean contract_demand?"),
        (STORAGE.replace("}", ", per: daily_volume}"), 4, "Total it with sum_days"),
        (STORAGE.replace("}", ", when: 'month == \"jnu\"'}"), 4, "jnu is not a month"),
        (STORAGE.replace("¢/m³", "$/GJ"), 4, "add the input heat_value"),
        (MONTHLY.replace("}", ", per: volume}"), 4, "a rate in $/month and a quantity in m³ do not combine"),
        ("  r: {label: R, unit: ¢/m³, rate: {min: 5, max: 2}}\n", 4, "above the maximum"),
        (
            MONTHLY + "sections:\n  a:\n    text: |\n      One.\n\n      Pay {{ montly }}.\n",
            10,
            "Did you mean monthly?",
        ),
        (MONTHLY + "sections:\n  a: {text: \"{{ ''.__class__ }}\"}\n", 6, "is more than a reference"),
        (MONTHLY + "sections:\n  a: {text: '{% for a in b %}'}\n", 6, "starts no reference"),
        (MONTHLY + "sections:\n  a: {include: m1.a}\n", 6, "includes form a cycle"),
        (MONTHLY + "sections:\n  a: {include: ../../secret}\n", 6, "is not a section to include"),
        (MONTHLY + "sections:\n  a: {text: '![m](../../x.png)'}\n", 6, "leads outside"),
        (MONTHLY + "sections:\n  a:\n    text: Note: this\n", 7, "Put text in quotes"),
        (MONTHLY + "\tx: 1\n", 5, "Indent with spaces"),
    ],
)
def test_a_mistake_in_a_schedule_gives_one_fault(tmp_path, body, line, words):
    (fault,) = faults(tmp_path, {SCHEDULE: HEAD + body})
    assert fault.startswith(f"{SCHEDULE}:{line}: ")
    assert words in fault


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (AMENDMENT + "changes:\n  m1.montly: 21\n", 7, "m1.montly is not a charge. Did you mean m1.monthly?"),
        (AMENDMENT + "changes:\n  m2.monthly: 21\n", 7, "there is no document m2"),
        (AMENDMENT + "withdraws: [m2]\n", 6, "m2 is not there to withdraw"),
        (AMENDMENT.replace("A-1", "A-0"), 5, "amends A-0, which is not an order in this book"),
        (AMENDMENT.replace("amends: A-1", "amends: A-2"), 5, "leads back to this edition"),
        (AMENDMENT.replace("order: A-2", "order: A-1"), 2, "Give each edition its own"),
        (AMENDMENT.replace("format: 1", "format: 2") + "novel: 1\n", 1, "format 2 is unknown"),
        (AMENDMENT.replace("approved", "final"), 3, "status cannot be 'final'"),
        (AMENDMENT.replace("04-01", "05-01"), 4, "but the folder is 2024-04-01"),
        (AMENDMENT + "until: 2024-03-01\n", 6, "until is before the effective date"),
    ],
)
def test_a_mistake_in_an_amendment_gives_one_fault(tmp_path, text, line, words):
    (fault,) = faults(tmp_path, {SCHEDULE: HEAD + MONTHLY, "2024-04-01/edition.yaml": text})
    assert fault.startswith(f"2024-04-01/edition.yaml:{line}: ")
    assert words in fault


def test_an_amendment_may_not_skip_the_one_before_it(tmp_path):
    third = AMENDMENT.replace("A-2", "A-3").replace("04-01", "07-01")
    (fault,) = faults(tmp_path, {"2024-04-01/edition.yaml": AMENDMENT, "2024-07-01/edition.yaml": third})
    assert "would undo A-2" in fault


def test_two_orders_on_one_day_must_say_which_is_later(tmp_path):
    (fault,) = faults(tmp_path, {"2024-01-01-b/edition.yaml": FIRST_EDITION.replace("A-1", "B-1")})
    assert "takes effect on the same day" in fault


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("2024-01-01/schedule/m2.yaml", "Did you mean schedules?"),
        ("2024-01-01/schedules/m2.yaml.txt", "ends in .txt"),
        ("2024-01-01/schedules/m1 - Copy.yaml", "cannot be an id"),
        ("2024-04-01/schedules/m2.yaml", "there is no such file"),
    ],
)
def test_a_misplaced_file_is_not_overlooked(tmp_path, path, words):
    (fault,) = faults(tmp_path, {path: HEAD + MONTHLY})
    assert words in fault


def test_a_typical_customer_is_priced_by_check(tmp_path):
    book = BOOK + "customers:\n  shop: {label: Shop, schedule: m1, monthly: [1,1,1,1,1,1,1,1,1,1,1,1]}\n"
    (fault,) = faults(tmp_path, {"book.yaml": book, SCHEDULE: HEAD + STORAGE.replace("}", ", per: contract_demand}")})
    assert fault.startswith("book.yaml:")
    assert "needs contract_demand" in fault


def test_all_faults_come_in_one_run_and_once_each(tmp_path):
    root = write_library(
        tmp_path,
        {
            SCHEDULE: HEAD + MONTHLY.replace("unit", "unt") + derived("monthly + 1") + derived("nope", name="x"),
            "2024-01-01/schedules/m2.yaml": "title: [unclosed\n",
            "2024-01-01/schedules/m3.yaml": "title: T\ncharges:\n" + STORAGE.replace("}", ", per: nothing}"),
            "2024-04-01/edition.yaml": AMENDMENT + "changes:\n  m2.monthly: 1\n  m3.storag: 1\n",
        },
    )
    result = cli("check", "--tariffs", root)
    assert (result.status, result.out) == (1, "")
    places = [line.replace("\\", "/").split(": ")[0].rpartition("/")[2] for line in result.err.splitlines()]
    assert places == ["m1.yaml:4", "m1.yaml:6", "m2.yaml:1", "m3.yaml:3", "edition.yaml:8", "5 faults."]
