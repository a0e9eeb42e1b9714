"""From YAML to every output."""

import docx
import pypdf

from tests.publish.small import small_library
from tests.support import cli, edit, write_library


def words(path):
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".docx":
        return " ".join(docx.Document(path).element.xpath("//w:t/text()"))
    return path.read_text(encoding="utf-8")


def test_one_rate_in_one_file_changes_every_output(tmp_path):
    root, out = small_library(tmp_path), tmp_path / "build"
    edition = out / "gas/2024-04-01"
    for rate, overrun, yearly_change in (("7.1234", "8.1234", "13.48"), ("7.5678", "8.5678", "18.81")):
        edit(root, "2024-04-01/edition.yaml", "7.1234", rate)
        assert cli("build", "--tariffs", root, "--out", out).status == 0
        (notice,) = edition.glob("notices/*.docx")
        pages = ["handbook.pdf", "handbook.docx", "schedules/m1.pdf", "changes.pdf", "redline.pdf"]
        for path in [*(edition / name for name in pages), out / "site/gas/2024-04-01/m1.html"]:
            assert rate in words(path), path
            assert overrun in words(path), path
        assert yearly_change in words(notice)
        changes = cli("diff", "gas", "A-1", "A-2", "--format", "json", "--tariffs", root).json
        assert [each["new"] for each in changes["rates"]] == [rate, overrun]
    assert not [path for path in out.rglob("*.html") if "7.1234" in words(path)]


US_UTILITY = {
    "book.yaml": """
        format: 1
        title: Gas Tariff No. 7
        issuer: Example Prairie Gas
        regulator: Public Service Commission
        currency: USD
        volume_unit: therm
        tax: {label: Sales tax, percent: 6.25}
        lines:
          basic: Basic service charge
          distribution: Distribution
          gas: {label: Cost of gas, role: supply}
        shapes:
          heating: [19, 18, 15, 9, 5, 3, 2, 2, 2, 5, 7, 13]
        customers:
          home: {label: Heated home, schedule: rs, annual: 1000, shape: heating}
    """,
    "2024-01-01/schedules/rs.yaml": """
        code: RS
        name: Schedule RS
        title: Residential service
        riders: [pga]
        seasons:
          winter: [nov, dec, jan, feb, mar]
          summer: [apr, may, jun, jul, aug, sep, oct]
        charges:
          basic: {label: Basic service charge, rate: 0.50, unit: $/day, line: basic}
          distribution:
            label: Distribution charge
            unit: $/therm
            line: distribution
            by: season
            blocks:
              - {first: 50, rate: {winter: 0.41230, summer: 0.30110}}
              - {over: 50, rate: {winter: 0.28770, summer: 0.21000}}
    """,
    "2024-01-01/riders/pga.yaml": """
        code: PGA
        title: Purchased gas adjustment
        charges:
          cost: {label: Cost of gas, rate: 4.5000, unit: $/Dth, line: gas}
    """,
    "2024-07-01/edition.yaml": """
        format: 1
        order: G-24-112
        status: approved
        effective: 2024-07-01
        amends: A-1
        changes:
          pga.cost: 5.2500
    """,
}


def test_a_us_utility_in_therms_needs_only_yaml(tmp_path):
    root, out = write_library(tmp_path, US_UTILITY), tmp_path / "build"
    bill = cli("bill", "gas", "RS", "--on", "2024-01-31", "--volume", 120, "--format", "json", "--tariffs", root).json
    # 31 × 0.50, then 50 × 0.41230 + 70 × 0.28770, then 12 Dth × 4.50
    assert [line["amount"] for line in bill["lines"]] == ["15.50", "40.75", "54.00"]
    assert (bill["total"], bill["tax"]) == ("110.25", "6.89")
    assert cli("build", "--tariffs", root, "--out", out).status == 0
    edition = out / "gas/2024-07-01"
    (notice,) = edition.glob("notices/*.docx")
    assert "$75.00" in words(notice)
    for path in (edition / "handbook.pdf", edition / "changes.pdf", notice, out / "site/gas/2024-07-01/rs.html"):
        assert not any(foreign in words(path) for foreign in ("m³", "HST", "Ontario", "Enbridge")), path
    assert "First 50 therms" in words(edition / "handbook.pdf")
