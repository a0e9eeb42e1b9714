"""A program written against a release keeps working: surface.txt may gain lines, but never lose or change one."""

from pathlib import Path

import pytest

import tariff_pub
from tests.promises import surface

PINNED = Path(__file__).with_name("surface.txt")


@pytest.mark.usefixtures("format_1")
def test_the_api_flags_and_keys_are_those_pinned():
    pinned = set(PINNED.read_text(encoding="utf-8").splitlines())
    found = {*surface.python_api(), *surface.flags(), *surface.outputs()}
    assert sorted(pinned - found) == [], "this would break programs written against a release"
    assert sorted(found - pinned) == [], "add these to surface.txt, if they are to be promised"


@pytest.mark.usefixtures("format_1")
def test_faults_and_the_library_keep_their_attributes():
    library = tariff_pub.Library("tariffs")
    assert (library.root, library.book_ids()) == (Path("tariffs"), ["gas"])
    with pytest.raises(tariff_pub.TariffError) as raised:
        tariff_pub.bill(library, "gas", "01")
    assert isinstance(raised.value, tariff_pub.UsageError)
    assert [type(each) for each in raised.value.faults] == [tariff_pub.Fault]


def test_the_manual_names_every_public_name_and_flag():
    page = (Path(__file__).parents[2] / "docs/commands.md").read_text(encoding="utf-8")
    options = {word for line in surface.flags() for word in line.split() if word.startswith("--")}
    assert [name for name in (*tariff_pub.__all__, *options) if name not in page] == []
