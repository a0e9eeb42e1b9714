"""The command seldom looks for cycles, so arrays must go as soon as their chunk is done."""

import gc

import pytest

import tariff_pub
from tariff_pub.calc.bulk.formulas import Formulas
from tariff_pub.model.calendar import MONTHS
from tests.billing.everything import FILES
from tests.support import write_library


def impact(library, file):
    file.write_text(f"account,schedule,zone,{','.join(MONTHS)}\n1,r,north{',100' * 12}\n", encoding="utf-8")
    assert tariff_pub.customer_impacts(library, "gas", "A-1", "A-2", file, file.with_name("out.csv")).rejected == 0


def audit(library, file):
    rows = "account,schedule,zone,town,from,to,volume,total\n1,r,north,ash,2024-02-01,2024-02-29,100,1\n"
    file.write_text(rows, encoding="utf-8")
    assert tariff_pub.audit(library, "gas", file, file.with_name("out.csv")).audited == 1


@pytest.mark.parametrize("job", [impact, audit])
def test_no_run_waits_for_the_garbage_collector(tmp_path, job):
    def alive():
        return sum(type(each) is Formulas for each in gc.get_objects())

    library = tariff_pub.Library(write_library(tmp_path, FILES))
    gc.collect()
    before = alive()
    gc.disable()
    try:
        job(library, tmp_path / "rows.csv")
        assert alive() == before
    finally:
        gc.enable()
