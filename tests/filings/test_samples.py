"""The sample filings' prose against the figures that were filed. docs/filings.md lists those that differ."""

from functools import cache

import pytest

from tariff_pub.api.deriving.filing_facts import gather
from tariff_pub.compose.filings.assemble import compose_filing
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Table, elements, texts
from tariff_pub.doctree.text import plain
from tests.support import SAMPLE, sample_library

FILED = {
    ("EB-2023-0330", "letter"): [
        "$178.271 per 10³m³, which is $4.627 per GJ at a heat value of 38.53 MJ/m³",
        "a decrease of $8.321 per 10³m³, or $0.216 per GJ",
        "$3.047 per GJ, a decrease of $0.410 per GJ",
        "$3.951 per GJ, a decrease of $0.083 per GJ",
        "EGD 2,400 (53.50) (4.0)",
        "Union South 2,200 (69.28) (5.7) Union North West 2,200 (51.77) (4.2) Union North East 2,200 (36.79) (2.6)",
        "due on December 13, 2023 and our reply on December 15, 2023. We ask for the order by December 22, 2023",
    ],
    ("EB-2023-0330", "application"): [
        "$186.592 per 10³m³",
        "Sales 1.6344 Western transportation (0.3964) Ontario and Dawn transportation (0.5624)",
        "Alberta Border 3.457 13.5411 3.047 11.9351 Dawn 4.034 15.8012 3.951 15.4761",
    ],
    ("EB-2023-0330", "egd_gas_costs"): [
        "8,384,377.6 10³m³",
        "$1,217.8 million",
        "$276.9 million",
        "$347.2 million less",
    ],
    ("EB-2023-0330", "egd_revenue_requirement"): [
        "a decrease of $73.6 million",
        "7.38%",
        "a decrease of $17.2 million",
    ],
    ("EB-2023-0330", "egd_allocation"): [
        "(69,115) (118,756) Transportation 17,950 32,235",
        "9,092 18,094",
        "(1,945) (3,960)",
    ],
    ("EB-2023-0330", "egd_rate_design"): [
        "from 13.1971 ¢/m³ to 11.7575 ¢/m³",
        "a decrease of $22.16 before riders, or 2.3%",
        "a decrease of 18.3%",
        "Exhibit C, Tab 4, Schedule 6 compares",
    ],
    ("EB-2023-0330", "union_gas_supply"): [
        "53.4 PJ",
        "a debit of $4.4 million",
        "South (93.4) 74.2 North West (11.8) 0.0 North East (22.1) 15.2",
    ],
    ("EB-2023-0330", "union_rate_design"): ["from 6.6662 ¢/m³ to 3.8484 ¢/m³", "a decrease of $0.14."],
    ("EB-2011-0382", "letter"): ["October 1, 2011 (EB-2011-0297)", "a decrease of $29.91", "by December 19, 2011"],
    ("EB-2011-0382", "application"): [
        "3.475 3.065 Ontario landed 5.808 5.386 South portfolio cost differential 0.953 0.902"
    ],
    ("EB-2011-0382", "gas_supply"): [
        "$2.243 per GJ",
        "$97.2 million less",
        "a credit of $432.0 million",
        "$16.3 million",
    ],
    ("EB-2011-0382", "rates"): [
        "2,600 m³",
        "an increase of $5.76",
        "a decrease of $1.927 million",
        "Working papers, Schedule 1",
    ],
    ("EB-2016-0300", "letter"): ["$17.70 per tCO₂e", "3.3181 ¢/m³", "0.0337 ¢/m³", "3.3518 ¢/m³", "October 19, 2017"],
}


@cache
def composed(name):
    return compose_filing(gather(sample_library(), name, reconciled=True), Templates(SAMPLE))


@pytest.mark.parametrize(("name", "document"), FILED)
def test_the_prose_has_the_filed_figures(name, document):
    [part] = composed(name).publications[f"{document}.docx"].parts
    words = " ".join(plain(runs) for each in elements((*part.blocks, *part.footnotes)) for runs in texts(each))
    assert [each for each in FILED[name, document] if each not in " ".join(words.split())] == []


@pytest.mark.parametrize("name", dict(FILED.keys()))
def test_no_figure_is_typed_and_every_page_is_marked_unofficial(name):
    assert composed(name).warnings == ()
    assert all("Unofficial sample" in plain(part.foot[-1]) for part in composed(name).publications["filing.pdf"].parts)


@pytest.mark.parametrize(
    ("item", "rows"),
    [
        (
            "egd_bills",
            [
                "Customer charge $ 262.56 262.56 0.00 0.0",
                "Gas supply $ 404.36 360.25 (44.11) (10.9)",
                # The home of 2,400 m³, whose months are published.
                "946.59 924.43 (22.16) (2.3)",
                "0.3944 0.3852 (0.0092) (2.3)",
                "6.811 6.945 0.134 2.0",
            ],
        ),
        ("egd_bills_exempt", ["Customer charge $ 274.56 274.56"]),
        ("typical_bills", ["Total $ 1,326.89 1,273.39 (53.50) (4.0)", "330.92 (74.09) (18.3)"]),
        ("egd_revenue", ["1,919,691 1,875,628 (44,063)"]),
    ],
)
def test_the_tables_have_the_filed_figures(item, rows):
    parts = composed("EB-2023-0330").publications["filing.pdf"].parts
    [part] = [each for each in parts if each.filed.key == f"item/{item}"]
    printed = [
        " ".join(map(plain, texts(row))) for table in part.blocks if isinstance(table, Table) for row in table.rows
    ]
    assert [each for each in rows if not any(each in row for row in printed)] == []
