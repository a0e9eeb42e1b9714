from pathlib import Path

import pytest

from tariff_pub.library.library import Library
from tests.support import cli

FIELDS = (
    "Dist=Example Gas|SA=North West|RC=01|ED=2026-07-01T00:00:00|MC=20.5|"
    "DT1Low=0|DT1High=30|DT2Low=31|DT2High=85|DT3Low=86|DT3High=99999|DT4Low=0|DT4High=0|"
    "DCT1=0.14|DCT2=0.13|DCT3=0.123456|DCT4=0|DCPA=0|SC=0.01|SCPA=0|CM=0.1|CMPA=-0.02|TC=0.05|TCPA=0|"
    "FedCC=0.15|FacCC=1.45E-04|GST=0.13|"
    "Jan=400|Feb=380|Mar=320|Apr=200|May=110|Jun=60|Jul=50|Aug=50|Sep=60|Oct=100|Nov=170|Dec=300"
)
BOOK = "example_gas_north_west"


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def import_oeb(*records, options=(), encoding="utf-8"):
    usual = dict(pair.split("=") for pair in FIELDS.split("|"))
    body = "".join(
        "<GasBillData>\n"
        + "".join(f"<{k}>{v}</{k}>\n" for k, v in (usual | each).items() if v is not None)
        + "</GasBillData>\n"
        for each in records or [{}]
    )
    Path("data.xml").write_bytes(f"<dataroot>\n{body}</dataroot>".encode(encoding))
    return cli("import", "oeb", "data.xml", *options)


def snapshot():
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in Path("tariffs").rglob("*") if path.is_file()}


def total(*more, on="2026-07-15", volume=100):
    return cli("bill", BOOK, "rate_01", "--on", on, "--volume", volume, "--format", "json", *more).json["total"]


def test_a_new_library_bills_from_the_upper_limits():
    assert import_oeb({}, {"SA": "South", "RC": "M1"}, {"SA": "All", "RC": "1"}).status == 0
    assert cli("check", "--strict").status == 0
    library = Library()
    schedules = {name: list(library.edition(name, "2026-07-01").documents) for name in library.book_ids()}
    assert schedules == {"example_gas_all": ["rate_1"], BOOK: ["rate_01"], "example_gas_south": ["m1"]}
    assert sum(library.book(BOOK).customers[0].monthly) == 2200
    assert total() == "62.71"  # 20.50 + (4.20 + 7.15 + 1.85) + 1 + 10 - 2 + 5 + 15 + 0.01
    assert total("--set", "federal_carbon=false") == "47.71"


def test_99999_means_no_limit():
    import_oeb({"DT1High": "99999", "DCT2": "0", "DCT3": "0"})
    assert total(volume=200_000) == "86049.50"  # 20.50 + 200,000 × 0.430145


def test_the_same_figures_twice_change_nothing():
    import_oeb()
    before = snapshot()
    assert "unchanged" in import_oeb({"ED": "2026-07-01", "MC": "20.5000"}, encoding="utf-16").out
    assert snapshot() == before


@pytest.mark.parametrize("order", [1, -1])
def test_another_quarter_adds_an_edition(order):
    for quarter in [{}, {"ED": "2026-10-01", "CM": "0.12"}][::order]:
        assert import_oeb(quarter).status == 0
    assert (total(), total(on="2026-10-01")) == ("62.71", "64.71")
    assert cli("check", "--strict").status == 0


def test_other_figures_for_the_same_quarter_need_leave():
    import_oeb()
    before = snapshot()
    assert "Add --overwrite" in import_oeb({"SA": "East"}, {"MC": "21.5"}).err
    assert snapshot() == before
    assert "replaced" in import_oeb({"MC": "21.5"}, options=["--overwrite"]).out
    assert total() == "63.71"
    cli("approve", BOOK, "2026-07-01")
    assert "It is sealed" in import_oeb({}, options=["--overwrite"]).err


def test_a_new_typical_customer_or_tax_is_reported():
    import_oeb()
    warnings = import_oeb({"ED": "2026-10-01", "Jan": "390", "GST": "0.15"}).err
    assert "tax rate is 15%" in warnings
    assert "now uses [390, 380" in warnings


def test_a_name_cannot_leave_the_library():
    import_oeb({"Dist": "../../x", "SA": "..", "RC": "../1"})
    assert Path("tariffs/x/2026-07-01/schedules/rate_1.yaml").is_file()


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([{"MC": ""}], "data.xml:7: MC: this is missing or blank"),
        ([{"CM": None}], "data.xml:2: CM: this is missing"),
        ([{"ED": "01/07/2026"}], "could mean"),
        ([{"DT2High": "20"}], "DT2High: 20 is not above 30"),
        ([{"DT3High": "500"}], "the last must be 99999"),
        ([{"DCT4": "0.1"}], "beyond the one with no limit"),
        ([{f"DT{n}High": n for n in range(1, 22)} | {f"DCT{n}": 1 for n in range(1, 22)}], "first 20 blocks"),
        ([{"GST": "13"}], "Write 0.13 for 13%"),
        ([{}, {"MC": "30"}], "has other figures for this distributor"),
    ],
)
def test_a_faulty_file_writes_nothing(records, message):
    result = import_oeb(*records)
    assert (result.status, Path("tariffs").exists()) == (1, False)
    assert message in result.err
