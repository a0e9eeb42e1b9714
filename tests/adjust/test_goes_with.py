"""Two inputs that must be renewed together."""

import pytest

from tests.adjust.specimen import APRIL, FILES, SHARES, adjust, library

JULY = "adjustments/2024-07-01/"


def method(partner):
    line = f"  basis: {{label: Price behind it, unit: $, single: true, goes_with: {partner}}}\n"
    return {
        "methods/quarterly/shares.yaml": SHARES.replace("rates:", line + "rates:"),
        APRIL + "values.csv": "id,value\nshares.balance,100\nshares.basis,10\n",
    }


@pytest.mark.parametrize(
    ("balance", "basis", "warning"),
    [
        ("110", "same", "last quarter's shares.basis cannot go with the new shares.balance"),
        ("110", "10", "last quarter's shares.basis cannot go with the new shares.balance"),
        ("same", "11", "last quarter's shares.balance cannot go with the new shares.basis"),
        ("110", "11", ""),
        ("same", "same", ""),
    ],
)
def test_one_is_not_renewed_alone(tmp_path, balance, basis, warning):
    july = {
        JULY + "adjustment.yaml": "format: 1\nmethod: quarterly\norder: A-3\n",
        JULY + "prices.csv": "month,price,volume\n2024-07,14,200\n2024-08,14,200\n2024-09,14,200\n",
        JULY + "shares.csv": FILES[APRIL + "shares.csv"],
        JULY + "shares-layers.csv": "line,starts,expires,rate_1,rest\n",
        JULY + "values.csv": f"id,value\nshares.balance,{balance}\nshares.basis,{basis}\n",
    }
    result = adjust(library(tmp_path, method("shares.balance") | july), day="2024-07-01")
    assert (result.status, "cannot go with" in result.err) == (0, bool(warning)), result.err
    assert warning in result.err


def test_it_must_name_an_input(tmp_path):
    assert "shares.change is not an input" in adjust(library(tmp_path, method("shares.change"))).err
