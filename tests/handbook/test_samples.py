"""The sample library's handbooks and redlines, whole."""

from itertools import pairwise

import pytest

from tariff_pub.compose.handbook.clean import compose_handbook
from tariff_pub.compose.redline.marked_handbook import compose_marked_handbook
from tariff_pub.compose.templates import Templates
from tariff_pub.model.document import all_sections
from tariff_pub.writers.pdf.writer import write_pdf
from tests.handbook.redlines import assert_settles, settled_by_libreoffice, word_files
from tests.support import SAMPLE, sample_library
from tests.writers.pages import accessibility_errors, outside_margins, page_texts

books = pytest.mark.parametrize("book", ["egd", "union"])


def full_editions(book):
    return [edition for edition in sample_library().editions(book) if not edition.entry.extract]


@books
def test_each_adjacent_redline_settles_to_its_two_editions(book):
    for old, new in pairwise(full_editions(book)):
        assert_settles(sample_library(), old, new)


def test_a_redline_across_seven_years_settles_too():
    library = sample_library()
    assert_settles(library, library.edition("egd", "2017-10-01"), library.edition("egd", "2024-01-01"))


def test_libreoffice_settles_a_whole_redline(soffice, tmp_path):
    library = sample_library()
    editions = library.edition("egd", "2023-10-01"), library.edition("egd", "2024-01-01")
    texts = settled_by_libreoffice(soffice, tmp_path, word_files(library, *editions))
    assert texts["accepted"] == texts["new"] != texts["old"] == texts["rejected"]


@books
def test_no_text_lies_outside_the_margins(book):
    library, templates = sample_library(), Templates(SAMPLE)
    clean = [compose_handbook(library, edition, templates) for edition in library.editions(book)]
    marked = [compose_marked_handbook(library, old, new, templates) for old, new in pairwise(full_editions(book))]
    for publication in clean + marked:
        assert outside_margins(write_pdf(publication), templates.style) == [], publication.title


@books
def test_every_tabled_figure_is_printed_whole(book):
    library = sample_library()
    edition = library.edition(book, "2024-01-01")
    pages = " ".join(page_texts(write_pdf(compose_handbook(library, edition, Templates(SAMPLE)))))
    for document in edition.printed:
        tabled = {name for section in all_sections(document.sections) for name in section.charges}
        figures = [
            figure
            for key, charge in document.charges.items()
            if f"{document.id}.{key}" in tabled
            for figure in charge.figures
        ]
        assert [figure.id for figure in figures if f" {figure.value}" not in pages] == []


@books
def test_the_handbook_and_its_redline_pass_the_accessibility_check(book, tmp_path):
    library, templates = sample_library(), Templates(SAMPLE)
    old, new = library.edition(book, "2023-10-01"), library.edition(book, "2024-01-01")
    for publication in (
        compose_handbook(library, new, templates),
        compose_marked_handbook(library, old, new, templates, changed_only=True),
    ):
        assert accessibility_errors(write_pdf(publication), tmp_path) == ""
