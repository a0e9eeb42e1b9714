import pytest

from tariff_pub.errors import Source
from tariff_pub.model.filing import FilingItem


@pytest.mark.parametrize(
    ("reader", "expected"),
    [
        ((), "Exhibit C, Tab 1, Schedule 4"),
        (("Exhibit C", "Tab 1", "Schedule 1"), "Schedule 4"),
        (("Exhibit C", "Tab 2", "Schedule 4"), "Tab 1, Schedule 4"),
        (("Exhibit E", "Tab 1", "Schedule 1"), "Exhibit C, Tab 1, Schedule 4"),
    ],
)
def test_a_citation_leaves_out_only_the_groups_that_it_shares_with_its_page(reader, expected):
    item = FilingItem("prices", "Prices", ("Exhibit C", "Tab 1", "Schedule 4"), True, None, None, Source("filing.yaml"))
    assert item.cited_from(reader) == expected
