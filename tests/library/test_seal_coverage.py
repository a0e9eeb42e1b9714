"""What a seal covers of book.yaml, what happens when one goes missing, and who is told."""

import json
import shutil
import warnings
from pathlib import Path

import pytest

import tariff_pub
from tariff_pub import Library, SealWarning, TariffError
from tests.support import cli, edit, write_library

BOOK = """
    format: 1
    title: Rate handbook
    issuer: Example Gas
    currency: CAD
    volume_unit: m³
    rate_change: prorate
    tax: {label: HST, percent: 13}
    lines: {customer: Customer charge, delivery: Delivery, spare: Spare}
    zones: {north: North}
    inputs:
      meters: {label: Meters, default: =spares + 1}
      spares: {label: Spares, default: 0}
      heat_value: {label: Heat value, unit: MJ/m³, default: 38}
      size: {label: Size, options: {small: Small, large: Large}, default: small}
      unused: {label: Unused, default: 5}
    quantities:
      billed: {label: Billed, unit: m³, formula: volume * 1}
    customers:
      home: {label: Home, schedule: r, monthly: [9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9]}
"""
SCHEDULE = """
    title: Homes
    inputs:
      demand: {label: Demand, unit: m³, default: 10}
      agreed: {label: Agreed, unit: ¢/m³, default: 2}
      other: {label: Other, unit: ¢/m³, default: 3}
    quantities:
      peak: {label: Peak, unit: m³, formula: 2 * 5}
    charges:
      fee: {label: Fee, by: zone, rate: 22.00, unit: $/month, line: customer, per: meters}
      meter: {label: Meter, by: size, rate: {small: 1.00, large: 2.00}, unit: $/month, line: customer}
      energy: {label: Energy, rate: 2.00, unit: $/GJ, line: delivery, per: billed}
      held: {label: Held, rate: {min: 1, max: 5}, negotiated: agreed, unit: ¢/m³, line: delivery, per: demand}
      top: {label: Top, rate: 1.00, unit: ¢/m³, line: delivery, per: peak, show: false}
"""
R, SECOND = "2024-01-01/schedules/r.yaml", "2024-04-01/edition.yaml"
AMENDMENT = "format: 1\norder: A-2\nstatus: draft\neffective: 2024-04-01\namends: A-1\nreasons: [Gas fell 12%.]\n"


@pytest.fixture
def root(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    root = write_library(Path(), {"book.yaml": BOOK, R: SCHEDULE, SECOND: AMENDMENT})
    for order in ("A-1", "A-2"):
        tariff_pub.approve(Library(root), "gas", order)
    return root


def faults():
    return "\n".join(map(str, tariff_pub.check(Library())))


def bill(**options):
    return tariff_pub.bill(Library(), "gas", "r", on="2024-05-15", volume=200, **options)


def sealed(day="2024-04-01"):
    return json.loads(Path(f"tariffs/gas/{day}/seal.json").read_bytes())


@pytest.mark.parametrize(
    ("name", "old", "new", "named"),
    [
        ("book.yaml", "volume_unit: m³", "volume_unit: m³\n# as before", None),
        ("book.yaml", "currency: CAD", "currency: USD", "book.yaml:4: the book's currency was CAD and is now USD"),
        ("book.yaml", "m³", "Mcf", "book.yaml:5: the book's volume_unit was m³ and is now Mcf"),
        ("book.yaml", "prorate", "end_month", "the book's rate_change was prorate"),
        ("book.yaml", "percent: 13", "percent: 15", "was HST at 13% and is now HST at 15%"),
        ("book.yaml", "spares + 1", "spares + 2", "the book's meters (input) has changed"),
        ("book.yaml", "Spares, default: 0", "Spares, default: 1", "the book's spares (input) has changed"),
        ("book.yaml", "default: 38", "default: 39", "the book's heat_value (input) has changed"),
        ("book.yaml", "default: small", "default: large", "the book's size (input) has changed"),
        ("book.yaml", "small: Small, large: Large", "small: Large, large: Small", "size.small (option) was Small"),
        ("book.yaml", "volume * 1", "volume * 2", "the book's billed (quantity) has changed"),
        ("book.yaml", "Delivery", "Storage", "the book's line delivery was Delivery"),
        ("book.yaml", "North", "South", "the book's zone north was North"),
        ("book.yaml", "[9, 9,", "[90, 9,", "the typical customer home has changed"),
        ("book.yaml", "default: 5", "default: 6", None),
        ("book.yaml", "Spare}", "Extra, more: More}", None),
        ("book.yaml", "issuer: Example Gas", "issuer: Example Gas\ncontact: 555-0100", None),
        ("book.yaml", "large: Large", "large: Large, huge: Huge", None),
        ("book.yaml", "  home:", "  house:", None),
        (R, "Demand, unit: m³", "Demand, unit: 10³m³", "r.demand (input) has changed"),
        (R, "Peak, unit: m³", "Peak, unit: 10³m³", "r.peak (quantity) has changed"),
        (R, "negotiated: agreed", "negotiated: other", "r (arrangement of charges) has changed"),
        (R, "{label: Meter,", "{label: Meter, group: Optional,", "r (arrangement of charges) has changed"),
        (SECOND, "amends:", "until: 2024-05-01\namends:", "last day (until) was open"),
        (SECOND, "status: approved", "status: draft", "status was approved"),
        (SECOND, "fell 12%", "fell 21%", "was 12 and is now 21"),
        (SECOND, "Gas fell", "Prices dropped by", None),
    ],
)
def test_it_covers_what_can_change_a_figure_and_no_more(root, name, old, new, named):
    edit(root, name, old, new)
    assert named in faults() if named else faults() == ""


def test_a_later_zone_breaks_no_seal_and_reaches_only_later_editions(root):
    before = bill(), tariff_pub.rates(Library(), "gas", "A-2")
    edit(root, "book.yaml", "{north: North}", "{north: North, south: South}\nservices: {sales: Sales}")
    edit(
        root,
        "book.yaml",
        "customers:",
        f"customers:\n  new: {{label: New, schedule: r, zone: south, monthly: {[1] * 12}}}",
    )
    assert faults() == ""
    assert (bill(), tariff_pub.rates(Library(), "gas", "A-2")) == before
    with pytest.raises(TariffError, match="has no zone south"):
        bill(zone="south")
    assert [each.customer.id for each in tariff_pub.typical_impacts(Library(), "gas", "A-1", "A-2")] == ["home"]
    tariff_pub.amend(Library(), "gas", "2024-07-01", "A-3")
    assert "r.fee.south" in [each.id for each in tariff_pub.rates(Library(), "gas", "A-3")]


def test_a_deleted_seal_is_missed_even_if_all_are_gone(root):
    digest = sealed()["digest"]
    for path in root.rglob("seal.json"):
        path.unlink()
    assert "the seal of A-1 has been deleted" in faults()
    with pytest.warns(SealWarning, match="has been deleted"):
        bill()
    with pytest.raises(TariffError, match="builds on A-1, whose seal has been deleted"):
        tariff_pub.approve(Library(), "gas", "A-2")
    assert [tariff_pub.approve(Library(), "gas", order) for order in ("A-1", "A-2")][1] == digest
    assert faults() == ""


def test_deleting_a_seal_is_no_way_round_a_reseal(root):
    (root / "gas/2024-04-01/seal.json").unlink()
    edit(root, SECOND, "amends:", "changes: {r.energy: 3.00}\namends:")
    assert "--reseal" in cli("approve", "gas", "A-2").err
    assert cli("approve", "gas", "A-2", "--reseal", "Slip").status == 0
    assert [each["reason"] for each in sealed()["corrections"]] == ["Slip"]


def test_a_sealed_edition_that_is_gone_is_missed(root):
    shutil.rmtree(root / "gas/2024-04-01")
    assert "A-2 (2024-04-01) was sealed, but no edition has that order now" in faults()
    with pytest.warns(SealWarning, match="A-2 of 2024-04-01 is no longer in gas"):
        bill()


def test_an_approved_edition_with_no_seal_is_noticed_in_a_sealed_book(root):
    (root / "gas/2024-04-01-b").mkdir()
    text = "format: 1\norder: A-3\nstatus: approved\neffective: 2024-04-01\namends: A-2\n"
    (root / "gas/2024-04-01-b/edition.yaml").write_text(text)
    assert (cli("check").status, cli("check", "--strict").status) == (0, 1)
    assert "A-3 is approved but has no seal" in faults()
    with pytest.warns(SealWarning, match="has no seal"):
        bill()


def test_another_orders_seal_is_refused(root):
    shutil.copy(root / "gas/2024-01-01/seal.json", root / "gas/2024-04-01/seal.json")
    assert "this is the seal of A-1, not of A-2" in faults()
    with pytest.raises(TariffError, match="this is the seal of A-1, not of A-2"):
        tariff_pub.approve(Library(), "gas", "A-2", reseal="Any reason")


def test_nothing_is_approved_on_top_of_a_broken_seal(root):
    draft = tariff_pub.amend(Library(), "gas", "2024-07-01", "A-3").file
    edit(root, R, "22.00", "25.00")
    with pytest.raises(TariffError, match=r"was 22\.00 and is now 25\.00, but A-2 is sealed"):
        tariff_pub.approve(Library(), "gas", "A-3")
    assert "status: draft" in draft.read_text()
    assert not draft.with_name("seal.json").exists()
    with pytest.warns(SealWarning, match=r"\(A-2\) differs from its seal"):
        tariff_pub.rates(Library(), "gas", "A-3")


def test_the_approver_is_recorded_and_cannot_be_retyped(root):
    tariff_pub.amend(Library(), "gas", "2024-07-01", "A-3")
    assert cli("approve", "gas", "A-3", "--by", " ").status == 2
    assert cli("approve", "gas", "A-3", "--by", "Rates Manager").status == 0
    assert [each["by"] for each in sealed("2024-07-01")["approvals"]] == ["Rates Manager"]
    edit(root, "2024-07-01/seal.json", "Rates Manager", "Counsel")
    assert "edited or damaged" in faults()


COMMANDS = [
    "bill gas r --on A-2 --volume 1",
    "rates gas --on A-2",
    "rates gas --on A-2 --out rates.csv",
    "impact gas A-1 A-2",
    "impact gas A-1 A-2 --compare --monthly 1,1,1,1,1,1,1,1,1,1,1,1",
    "impact gas A-1 A-2 --customers customers.csv --out results.csv",
    "diff gas A-1 A-2",
    "handbook gas --on A-2 --out book.html",
    "notice gas A-1 A-2 --as html --out notices",
    "verify gas --on A-2 issued.txt",
    "amend gas --effective 2024-07-01 --order A-3",
]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_warns_once_of_a_broken_seal(root, command):
    months = "jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec"
    Path("customers.csv").write_text(f"account,schedule,{months}\n1,r{',5' * 12}\n")
    Path("issued.txt").write_text("Fee $25.00\n")
    edit(root, R, "22.00", "25.00")
    assert cli(*command.split()).err.count("warning: gas 2024-04-01 (A-2) differs from its seal") == 1


def test_functions_warn_too_and_only_then(root):
    with warnings.catch_warnings(action="error"):
        assert bill().warnings == ()
    edit(root, R, "22.00", "25.00")
    with pytest.warns(SealWarning):
        assert "differs from its seal" in bill().warnings[0]
    with pytest.warns(SealWarning):
        tariff_pub.diff_editions(Library(), "gas", "A-1", "A-2")
