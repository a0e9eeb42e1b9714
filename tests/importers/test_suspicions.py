import pytest

from tariff_pub.api.check import check
from tariff_pub.library.library import Library
from tests.support import write_library

SCHEDULE = """
code: M1
title: General service
riders: [refund]
charges:
  monthly: {label: Monthly charge, rate: 23.98, unit: $/month, line: customer}
  storage: {label: Storage, rate: 0.9025, unit: ¢/m³, line: other}
  overrun: {label: Overrun, formula: storage * 2, unit: ¢/m³}
sections:
  rates: {title: Rates, text: "Storage costs {{ storage }}. See clause 0.90 for 23.98% of it."}
"""
RIDER = """
title: Refund
expires: 2024-12-31
charges:
  credit: {label: Credit, rate: -0.5624, unit: ¢/m³, line: adjustment}
"""


def warnings(folder, amendment, status="draft"):
    head = f"format: 1\norder: A-2\nstatus: {status}\neffective: 2024-04-01\namends: A-1\n"
    files = {
        "2024-01-01/schedules/m1.yaml": SCHEDULE,
        "2024-01-01/riders/refund.yaml": RIDER,
        "2024-04-01/edition.yaml": head + amendment,
    }
    found = check(Library(write_library(folder, files)))
    assert all(fault.warning for fault in found)
    return [f"{fault.source.line}: {fault.message}" for fault in found]


@pytest.mark.parametrize(
    ("amendment", "expected"),
    [
        ("changes:\n  m1.storage: 9.1250", "7: m1.storage goes from 0.9025 ¢/m³ to 9.1250 ¢/m³, a factor of about 10."),
        ("changes:\n  m1.storage: 0.0090", "a factor of about 100."),
        ("changes:\n  refund.credit: 0.5624", "flips its sign"),
        ("changes:\n  m1.monthly: 24.456", "prints more decimals"),
        ("changes:\n  refund.expires: 2024-03-31", "refund expired on 2024-03-31"),
        ("wording:\n  m1.rates: It costs $23.98 a month.", "7: $23.98 is typed into the text, and equals m1.monthly"),
        ("wording:\n  m1.rates: Less 0.5624 cents.", "Write {{ refund.credit }} instead."),
        ("changes: {m1.monthly: 25.00}\nwording: {m1.rates: Pay $23.98.}", "old value of m1.monthly, now $25.00"),
    ],
)
def test_a_suspicious_move_gets_one_warning(tmp_path, amendment, expected):
    (warning,) = warnings(tmp_path, amendment)
    assert expected in warning


def test_ordinary_moves_get_none(tmp_path):
    assert (
        warnings(tmp_path, "changes:\n  m1.storage: 1.9000\n  refund.credit: nil\n  refund.expires: 2024-04-01") == []
    )


def test_a_proposed_edition_is_watched_and_an_approved_one_is_not(tmp_path):
    assert warnings(tmp_path, "changes:\n  m1.storage: 90.2500", "proposed")
    assert not warnings(tmp_path, "changes:\n  m1.storage: 90.2500", "approved")
