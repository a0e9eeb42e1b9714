from pathlib import Path

import pytest

from tariff_pub.errors import TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.layout import Columns
from tariff_pub.intake.tables import read_table
from tariff_pub.model import formula


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[2] / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = {name: value for name, value in vars(limits).items() if name.isupper() and name != "MB"}
    for name, value in (stated | {"characters": formula.MOST_CHARACTERS, "levels": formula.MOST_LEVELS}).items():
        assert (limits.in_words(value) if name.endswith("BYTES") else f"{value:,}") in page, name


@pytest.mark.parametrize(
    ("header", "rows", "message"),
    [("id", limits.TABLE_ROWS + 1, "100,000 rows"), ("id" + ",x" * limits.TABLE_COLUMNS, 1, "500 columns")],
    ids=["rows", "columns"],
)
def test_a_table_past_a_limit_is_refused(tmp_path, header, rows, message):
    (tmp_path / "t.csv").write_text(f"{header}\n" + "a\n" * rows, encoding="utf-8")
    with pytest.raises(TariffError, match=message):
        read_table(tmp_path / "t.csv", Columns(["id"]))
