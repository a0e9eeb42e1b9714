"""Files as word processors save them, and files that are not what they should be."""

import shutil
import subprocess
from dataclasses import fields, is_dataclass
from zipfile import ZipFile

import docx
import pytest
from docx.oxml.ns import qn

from tariff_pub import Library, TariffError, amend, write_handbook
from tariff_pub.compose.handbook.document_blocks import document_body
from tariff_pub.importers.wording.draft import read_edits
from tariff_pub.library.write.draft import DraftPlace
from tests.support import sample_library
from tests.wording.word import Word, run, words_in, xml


def edits_in(path, edition):
    place = DraftPlace(edition.entry.effective, "X", path.parent, edition, edition)
    found = read_edits(path, sample_library(), place)
    return found.wording, found.figures, found.typed_over, found.notes


@pytest.fixture(scope="module")
def editions():
    """The latest full edition of each sample book."""
    library = sample_library()
    return [
        library.edition(book, [each for each in library.book(book).editions if not each.extract][-1])
        for book in library.book_ids()
    ]


def written(edition, folder, document=None):
    path = folder / f"{edition.book.id}-{document or 'whole'}.docx"
    return write_handbook(
        sample_library(), edition.book.id, edition.entry.order, path, schedule=document, no_sheets=True
    )


def shapes(edition, document):
    """Each kind of block, row, cell and run that the document prints, with the settings that it is given."""

    def walk(node):
        if is_dataclass(node):
            for each in fields(node):
                value = getattr(node, each.name)
                is_setting = each.name in ("style", "kind", "level", "script", "align")
                yield type(node).__name__, each.name, value if is_setting else bool(value)
                yield from walk(value)
        elif isinstance(node, tuple | list):
            for each in node:
                yield from walk(each)

    return set(walk(document_body(edition, document).blocks))


@pytest.fixture(scope="module")
def specimens(editions, tmp_path_factory):
    """A few documents, each in a file of its own, that between them print every shape that the samples print."""
    folder, files = tmp_path_factory.mktemp("specimens"), {}
    found = [(shapes(edition, each), edition, each) for edition in editions for each in edition.printed]
    left = set().union(*(own for own, _, _ in found))
    while left:
        own, edition, document = max(found, key=lambda each: len(each[0] & left))
        files[written(edition, folder, document.id)] = edition
        left -= own
    return files


def saved_by_libreoffice(soffice, paths, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "docx", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)


def test_untouched_samples_give_nothing(editions, specimens, tmp_path):
    for path, edition in ({written(each, tmp_path): each for each in editions} | specimens).items():
        assert edits_in(path, edition) == ({}, {}, [], []), path.name


def test_libreoffice_adds_no_edit_and_loses_none(soffice, editions, specimens, tmp_path):
    shortest = min(editions, key=lambda each: len(each.printed))  # for the cover, the contents and the parts
    handbooks = specimens | {written(shortest, tmp_path): shortest}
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
