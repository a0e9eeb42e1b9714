"""Files as word processors save them, and files that are not what they should be."""

import shutil
import subprocess
from zipfile import ZipFile

import docx
import pytest
from docx.oxml.ns import qn

from tariff_pub import Library, TariffError, amend, write_handbook
from tariff_pub.importers.wording.draft import read_edits
from tariff_pub.library.write.draft import DraftPlace
from tests.support import sample_library
from tests.wording.word import Word, run, words_in, xml


def edits_in(path, edition):
    place = DraftPlace(edition.entry.effective, "X", path.parent, edition, edition)
    found = read_edits(path, sample_library(), place)
    return found.wording, found.figures, found.typed_over, found.notes


@pytest.fixture(scope="module")
def handbooks(tmp_path_factory):
    """The latest full edition of each sample book, by its Word file."""
    folder, library, written = tmp_path_factory.mktemp("handbooks"), sample_library(), {}
    for book in library.book_ids():
        entry = [each for each in library.book(book).editions if not each.extract][-1]
        path = write_handbook(library, book, entry.order, folder / f"{book}.docx", no_sheets=True)
        written[path] = library.edition(book, entry)
    return written


def saved_by_libreoffice(soffice, paths, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "docx", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)


def test_untouched_samples_give_nothing(handbooks, tmp_path):
    for path, edition in handbooks.items():
        assert edits_in(path, edition) == ({}, {}, [], [])
        for schedule in edition.schedules:
            order = edition.entry.order
            alone = write_handbook(
                sample_library(), edition.book.id, order, tmp_path / "a.docx", schedule=schedule.id, no_sheets=True
            )
            assert edits_in(alone, edition) == ({}, {}, [], [])


def test_libreoffice_adds_no_edit_and_loses_none(soffice, handbooks, tmp_path):
    word, saved = Word(tmp_path, tracked=True), tmp_path / "saved"
    word.type("homes", "houses")
    word.type("6.4875", "6.5000")
    word.delete("by card")
    word.file.save(word.path)
    saved_by_libreoffice(soffice, [word.path, *handbooks], saved)
    for path, edition in handbooks.items():
        assert edits_in(saved / path.name, edition) == ({}, {}, [], [])
    draft = amend(Library(word.root), "gas", "2024-07-01", "A-3", wording=saved / word.path.name)
    assert (draft.changed, draft.warnings) == (("rate_1.delivery[1]", "rate_1.availability", "rate_1.payment"), ())


def test_the_marks_that_word_adds_are_no_edits(tmp_path):
    word = Word(tmp_path)
    for each in [each for each in word.body.iter(qn("w:r")) if len(words_in(each)) > 3]:
        words = words_in(each).replace("'", "’").replace(" a ", " a\xa0")
        tagged = xml('<w:smartTag w:element="place"><w:smartTagPr/></w:smartTag>')
        tagged.append(last := run(words[3:], each))
        last.set(qn("w:rsidR"), "00A1B2C3")
        last.insert(len(last) - 1, xml("<w:lastRenderedPageBreak/>"))
        marks = xml('<w:proofErr w:type="spellStart"/>'), xml('<w:bookmarkStart w:id="0" w:name="_GoBack"/>')
        for piece in (run(words[:3], each), *marks, tagged):
            each.addprevious(piece)
        each.getparent().remove(each)
    word.add("Open to", "")
    draft = word.amend()
    assert (draft.changed, draft.warnings) == ((), ())


def without(word, bookmarks, *members):
    for each in list(word.body.iter(qn("w:bookmarkStart"), qn("w:bookmarkEnd"))) if bookmarks else ():
        each.getparent().remove(each)
    word.file.save(whole := word.path.with_name("whole.docx"))
    with ZipFile(whole) as source, ZipFile(word.path, "w") as target:
        for name in set(source.namelist()) - {f"docProps/{member}.xml" for member in members}:
            target.writestr(name, source.read(name))


@pytest.mark.parametrize(
    ("schedule", "lost", "is_warned"),
    [
        (None, (True,), False),
        ("rate_1", (False, "custom", "core"), False),
        (None, (True, "custom"), True),  # as release 1 wrote it
        ("rate_1", (True, "custom", "core"), True),
    ],
)
def test_a_file_is_known_when_marks_are_lost(tmp_path, schedule, lost, is_warned):
    word = Word(tmp_path, schedule)
    word.type("homes", "houses")
    without(word, *lost)
    draft = amend(Library(word.root), "gas", "2024-07-01", "A-3", wording=word.path)
    assert draft.changed == ("rate_1.availability",)
    assert ["no marks" in each for each in draft.warnings] == [True] * is_warned


def test_other_files_are_refused_with_the_reason(tmp_path):
    word = Word(tmp_path)

    def refused(reason, book="gas"):
        with pytest.raises(TariffError, match=reason):
            amend(Library(word.root), book, "2024-07-01", "A-3", wording=word.path)

    shutil.copytree(word.root / "gas", word.root / "other")
    refused("written from gas, not from other", "other")
    word.delete(word.find("Rate 2: Contract service", -1))
    word.file.save(word.path)
    refused("its title.*cannot be found")
    write_handbook(Library(word.root), "gas", "A-2", word.path, since="A-1")
    refused("this is a redline")
    docx.Document().save(word.path)
    refused("not a handbook or schedule")
    word.path.write_text("words")
    refused("not a sound DOCX")
