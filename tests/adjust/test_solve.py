"""The working out of linked cells."""

import pytest

from tariff_pub.calc.worksheets.cells import WorksheetCell, use
from tariff_pub.calc.worksheets.solve import solve
from tariff_pub.errors import Source
from tariff_pub.formula.functions import UnknownFunction
from tariff_pub.formula.syntax import Call
from tariff_pub.measures.units import NO_UNIT
from tariff_pub.measures.values import NIL


def test_an_unknown_function_is_not_taken_for_a_sum():
    source = Source("sheet.yaml")
    given = WorksheetCell("a", "A", NO_UNIT, 0, source, given=NIL)
    worked = WorksheetCell("b", "B", NO_UNIT, 0, source, expr=Call("median", (use("a"),)))
    with pytest.raises(UnknownFunction, match="median"):
        solve({"a": given, "b": worked})
