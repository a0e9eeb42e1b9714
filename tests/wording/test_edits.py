"""Edits made in Word, with and without tracked changes, and what is drafted from each."""

import pytest
import yaml
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph
from PIL import Image

from tariff_pub import TariffError
from tests.support import cli
from tests.wording.word import BY, RATE_1, W, Word, xml

AVAILABILITY = "Open to homes that use at most {{ largest }} a year. Gas is priced under {{ supply }}."


@pytest.fixture(params=[False, True], ids=["plain", "tracked"])
def word(request, tmp_path):
    return Word(tmp_path, tracked=request.param)


def data(word, name="edition.yaml"):
    return yaml.load(word.drafted(name), yaml.BaseLoader)


def said(draft, *words):
    return any(all(each in warning.replace("\xa0", " ") for each in words) for warning in draft.warnings)


def test_an_untouched_file_gives_nothing(word):
    draft = word.amend()
    assert (draft.changed, draft.warnings, word.files()) == ((), (), ["edition.yaml"])


def test_new_words_go_under_wording_and_references_stay(word):
    word.type("homes", "homes and farms")
    draft = word.amend()
    assert (draft.changed, draft.warnings, word.files()) == (("rate_1.availability",), (), ["edition.yaml"])
    assert data(word)["wording"] == {"rate_1.availability": AVAILABILITY.replace("homes", "homes and farms")}


def test_lists_tables_and_emphasis_survive_and_untouched_blocks_stay_as_typed(word):
    word.add("by cheque", "online", style=None)
    word.type("Up to 30", "Up to a month")
    word.format("cash", "<w:b/>")
    word.amend()
    assert data(word)["wording"]["rate_1.payment"] == (
        "A bill may be **paid**\nin the customer's own way:\n\n"
        "1. by cheque\n2. online\n3. at a *bank*, for {{ monthly }}\n   - in **cash**\n   - by card\n\n"
        "| Days late | Charge |\n|:--|--:|\n| Up to a month | 1.5% |\n| More | {{ storage }} |"
    )


def test_links_and_formulas_survive(word):
    word.type("Refunds", "All refunds")
    word.type(" = V", " = 2 × V")
    word.amend()
    assert data(word)["wording"] == {
        "rate_1.refund": "All refunds follow [the guide](https://example.com/guide).",
        "rate_1.meters": "Meters are read monthly.\n\n```formula\nV_{billed} = 2 × V × {{ storage | number }}\n```",
    }


@pytest.mark.parametrize(
    "typed",
    ["{{ largest }} and {% x %}", "1. *not* _this_ `or` [a](doc:b) <b>&amp; \\", "# A | b", "- x: {y} #z", "{{{"],
)
def test_what_looks_like_markup_stays_text(tmp_path, typed):
    word = Word(tmp_path, "rate_2")
    word.type("A contract runs for one year.", typed)
    assert word.amend().warnings == ()
    word.reopen("A-3")
    assert word.find(typed).text == typed


def test_a_figure_typed_over_in_prose_is_listed_and_stays_a_reference(word):
    word.type("50,000", "60,000", within="Open to")
    word.type("homes", "houses")
    draft = word.amend()
    assert said(draft, "Rate 1, 1. Availability", '"50,000 m³" is typed over with "60,000 m³"', "{{ largest }}")
    assert data(word)["wording"] == {"rate_1.availability": AVAILABILITY.replace("homes", "houses")}


def test_a_plain_figure_in_prose_is_drafted_and_listed(word):
    word.type("18", "24", within="A deposit")
    assert said(word.amend(), "3. Payment, (a)", "18 in the text is now 24")
    assert data(word)["wording"] == {"rate_1.deposit": "A deposit is held for 24 months."}


def test_a_reference_follows_its_words_when_a_paragraph_is_split_or_joined(word):
    word.type(" Gas is priced under Rider C.", "")
    word.add("Open to", "Gas is priced under Rider C.")
    word.mark(word.find("A contract runs"), "del")
    word.add("A contract runs", " It renews itself.")
    word.amend()
    assert data(word)["wording"] == {
        "rate_1.availability": AVAILABILITY.replace(" Gas", "\n\nGas"),
        "rate_2.term": "A contract runs for one year. It renews itself.",
    }


def test_a_paragraph_moved_to_another_document_keeps_its_figure(word):
    word.move(["Open to"], after="A contract runs")
    word.amend()
    assert data(word)["wording"]["rate_2.term"].endswith(AVAILABILITY.replace("largest", "rate_1.largest"))


def test_rates_typed_over_become_changes(word):
    word.type("6.4875", "6.5")
    word.type("2.0000", "(0.25)")
    word.type("0.1000", "nil")
    word.type("1,200.00", "1,250")
    word.type("1,200.00", "1,250")
    word.type("23.98", "25.00")
    word.type("23.98", "25.00", within="at a bank")
    assert word.amend().warnings == ()
    assert data(word)["changes"] == {
        "rate_1.monthly": "25.00",
        "rate_1.delivery[1]": "6.5000",
        "rate_2.delivery.south": "-0.2500",
        "rate_2.demand": "1250.00",
        "rate_2.balancing.north": "nil",
    }


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("7.3900", "8.0000", r"rate_1.overrun is worked out as delivery\[1\] \+ storage"),
        ("6.4875", "6,487", "could mean"),
        ("6.4875", "$0.07", "is not in ¢/m³"),
        ("6.4875", "six", "is not a number"),
        ("1,200.00", "900", "one figure for all columns"),
    ],
)
def test_a_rate_that_cannot_be_taken_is_refused(tmp_path, old, new, message):
    word = Word(tmp_path)
    word.type(old, new)
    with pytest.raises(TariffError, match=message):
        word.amend()
    assert not word.draft_folder.exists()


def test_a_rate_beside_a_new_block_limit_or_unit_is_only_listed(word):
    word.type("First 100", "First 120")
    word.type("6.4875", "6.9000")
    word.type("$/month", "$/day")
    row = next(word.find("5.3686").iterancestors(qn("w:tr")))
    row.trPr.append(xml(f"<w:del {BY}/>"))
    draft = word.amend()
    assert draft.changed == ()
    assert (
        said(draft, "First 120", "6.9000", "Not drafted") and said(draft, "$/day") and said(draft, "5.3686", "deleted")
    )


def test_sections_are_added_deleted_moved_and_retitled_in_a_copy_that_keeps_comments_and_later_orders(word):
    word.type("Availability", "Who may apply")
    word.move(["(a) A deposit"], after="(b) Refunds")
    word.delete("Meters", "Meters are read", " = V")
    word.add(word.add("Open to", "1.1 Farms", "Heading4"), "Farms may apply too.")
    word.type("Storage charge", "Storage fee")
    draft = word.amend()
    assert draft.warnings == ()
    copy = word.drafted("schedules/rate_1.yaml")
    sections = data(word, "schedules/rate_1.yaml")["sections"]
    assert list(sections) == ["availability", "rates", "payment", "late"]
    assert sections["availability"]["text"] == AVAILABILITY
    assert sections["availability"]["sections"] == {
        "farms": {"number": "1.1", "title": "Farms", "text": "Farms may apply too."}
    }
    assert list(sections["payment"]["sections"]) == ["refund", "deposit"]
    assert "title: Who may apply  # do not shorten" in copy
    assert (
        "      # Added after the hearing.\n      deposit: {number: (a), text: A deposit is held for 18 months.}" in copy
    )
    assert all(line[line.index("#") :] in copy for line in RATE_1.split("\n") if "#" in line)
    edition = word.edition()
    assert str(edition.figures["rate_1.delivery[2]"].value) == "6.0000"
    assert str(edition.documents["rate_1"].expires) == "2030-12-31"
    assert edition.documents["rate_1"].charges["storage"].label == "Storage fee"


def test_a_new_term_a_new_clause_and_a_new_title(word):
    word.add("Day:", " Seven days.", lead_in="Week:")
    word.add("(b) Refunds", " Interest is paid on it.", lead_in="(c)")
    word.type("Contract service", "Large service", within="Rate 2: Contract service", nth=-1)
    word.amend()
    assert data(word, "terms/glossary.yaml")["sections"]["week"] == {"title": "Week", "text": "Seven days."}
    clauses = data(word, "schedules/rate_1.yaml")["sections"]["payment"]["sections"]
    assert list(clauses.values())[-1] == {"number": "(c)", "text": "Interest is paid on it."}
    assert word.edition().documents["rate_2"].title == "Large service"


def test_a_section_with_rates_is_not_deleted(word):
    table = next(word.find("1.4848").iterancestors(qn("w:tbl")))
    word.delete("Rates")
    table.getparent().remove(table)
    draft = word.amend()
    assert draft.changed == () and said(draft, "Rate 2", "It holds rates")


def test_an_edit_to_a_shared_clause_names_all_that_it_reaches(word):
    word.type("Overdue", "Unpaid")
    word.type("a notice", "a letter")
    draft = word.amend()
    assert said(draft, "common.late is shared", "Rate 1", "Rate 2")
    assert data(word)["wording"] == {
        "common.late": "Unpaid amounts bear interest of {{ interest }} a month.",
        "rate_2.late": "Contract customers are also sent a letter.",
    }


@pytest.mark.parametrize(("old", "one", "other"), [("Overdue", "Unpaid", "Late"), ("12.1436", "13.0", "14.0")])
def test_conflicting_edits_are_refused_and_equal_ones_are_one(tmp_path, old, one, other):
    word = Word(tmp_path)
    word.type(old, one)
    word.type(old, other)
    with pytest.raises(TariffError, match=r"Rate 2.*in another in Rate 1.*conflict"):
        word.amend()
    word.reopen("A-2")
    word.type(old, one)
    word.type(old, one)
    assert len(word.amend().changed) == 1


def test_comments_and_edits_that_cannot_be_drafted_are_listed_with_their_place(word):
    word.file.add_comment(Paragraph(word.find("Meters are read"), word.file).runs, "Is this so?", author="Counsel")
    word.type("Example Gas", "Example Energy")
    word.type("December 31, 2030", "June 30, 2031")
    word.format("one year", '<w:u w:val="single"/>')
    word.format("in a row", "<w:strike/>")
    word.file.sections[-1].header.paragraphs[0].add_run(" Privileged")
    box = "<w:r><w:pict><w:txbxContent><w:p><w:r><w:t>See me</w:t></w:r></w:p></w:txbxContent></w:pict></w:r>"
    word.find("The company may").append(xml(box))
    next(each for each in word.body.iter(qn("w:t")) if each.text == "Glossary").text = "Definitions"
    draft = word.amend()
    assert draft.changed == ("glossary.year",)
    for words in [
        ("Rate 1, Meters", 'comment by Counsel: "Is this so?"'),
        ("Front pages", "Example Energy"),
        ("Rate 1", "June 30, 2031"),
        ("Rate 2, Term", 'underlining of "one year"'),
        ("Glossary, Year", "struck through"),
        ("Rider C", "running head", "Privileged"),
        ("Late payment, (i)", 'text box "See me"'),
        ("Contents", "Definitions"),
    ]:
        assert said(draft, *words), (words, draft.warnings)


def test_a_draft_is_amended_again_and_keeps_what_was_typed_in_it(word):
    word.type("homes", "houses")
    word.amend()
    path = word.draft_folder / "edition.yaml"
    path.write_text(word.drafted().replace("wording:", "wording:  # from counsel"), encoding="utf-8")
    before = word.drafted()
    assert word.amend(overwrite=True).changed == () and word.drafted() == before
    word.reopen("A-3")
    word.type("houses", "flats")
    word.type("Meters", "Metering")
    word.type("one year", "two years")
    word.amend(overwrite=True)
    assert "# from counsel" in word.drafted()
    assert word.edition().documents["rate_1"].sections[0].text.startswith("Open to flats")
    word.type("flats", "huts")
    with pytest.raises(TariffError, match="has changed in gas 2024-07-01"):
        word.amend(overwrite=True)


def test_a_file_of_an_older_edition_is_merged_only_where_nothing_conflicts(tmp_path):
    word = Word(tmp_path, on="A-1")
    word.type("A deposit", "Any deposit")
    word.type("6.1751", "6.2000")
    with pytest.raises(TariffError, match=r"(?s)rate_1.deposit has changed since.*delivery\[2\] has changed since"):
        word.amend()
    word.reopen("A-1")
    word.type("homes", "houses")
    draft = word.amend()
    assert draft.changed == ("rate_1.availability",) and said(draft, "written from gas 2024-01-01")
    assert str(word.edition().figures["rate_1.delivery[2]"].value) == "6.0000"


def test_rates_and_wording_go_together(tmp_path):
    word, sheet = Word(tmp_path, "rate_1"), tmp_path / "rates.csv"
    word.type("Meters", "Metering")
    word.type("6.4875", "6.5000")
    word.file.save(word.path)
    command = ["amend", "gas", "--effective", "2024-07-01", "--order", "A-3", "--tariffs", word.root]
    command += ["--wording", word.path, "--rates", sheet, "--format", "json"]
    sheet.write_text("id,rate\nrate_1.delivery[1],6.6\n")
    assert "6.5000 here and 6.6000 in the rate sheet" in cli(*command).err
    sheet.write_text("id,rate\nrate_1.delivery[1],6.4875\nrate_1.delivery[2],6.1\n")
    assert cli(*command).json["changed"] == ["rate_1.delivery[1]", "rate_1.delivery[2]", "rate_1.meters"]
    assert str(word.edition().figures["rate_1.delivery[2]"].value) == "6.1000"


def test_the_note_of_a_charge_is_drafted(word):
    word.type("Billed", "Charged")
    assert word.amend().changed == ("rate_1.monthly.note",)
    assert word.edition().documents["rate_1"].charges["monthly"].note == "Charged *every* month."
    assert "# fixed" in word.drafted("schedules/rate_1.yaml")


def test_a_footnote_and_a_picture_are_listed(word):
    Image.new("RGB", (4, 4)).save(picture := word.path.with_name("map.png"))
    Paragraph(word.add("A contract runs", ""), word.file).add_run().add_picture(str(picture))
    word.find("Meters are read").append(xml('<w:r><w:footnoteReference w:id="2"/></w:r>'))
    note = '<w:footnote w:id="2"><w:p><w:r><w:t>Or estimated.</w:t></w:r></w:p></w:footnote>'
    notes = f"<w:footnotes {W}>{note}</w:footnotes>"
    part = Part(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, notes.encode(), word.file.part.package)
    word.file.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
    draft = word.amend()
    assert draft.changed == ()
    assert said(draft, "Rate 2, Term", "a picture is added") and said(draft, "Meters", 'footnote "Or estimated."')
