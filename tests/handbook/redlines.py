"""Holds a marked handbook against the two clean ones."""

from tariff_pub.compose.handbook import compose_handbook
from tariff_pub.compose.marked_handbook import compose_marked_handbook
from tariff_pub.compose.templates import Templates
from tariff_pub.writers.docx.writer import write_docx
from tests.writers.word import body, running


def word_files(library, old, new):
    """The old handbook, the marked one and the new one."""
    templates = Templates(library.root)
    before, after = (write_docx(compose_handbook(library, edition, templates)) for edition in (old, new))
    return before, write_docx(compose_marked_handbook(library, old, new, templates)), after


def assert_settles(library, old, new):
    before, marked, after = word_files(library, old, new)
    assert body(before) != body(after)
    for clean, drop in ((after, "del"), (before, "ins")):
        assert body(marked, drop) == body(clean)
        assert running(marked, drop)[: len(running(clean))] == running(clean)
