"""What makes a notice plain: the bill's lines, the handbook's rates, the layers' dates and the reading grade."""

import re
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

import tariff_pub
from tariff_pub.doctree.blocks import Paragraph
from tariff_pub.doctree.text import plain
from tariff_pub.library.library import Library
from tariff_pub.writers.formats import render
from tests.bulk.fixtures import FILES, SCHEDULE, library
from tests.notices.reading import composed, words_of
from tests.notices.test_class_notices import HOME, TYPICAL
from tests.notices.test_personal_notices import Run, customer
from tests.support import cli, edit, sample_library

FIRST, SECOND, THIRD = "2024-01-01/schedules/rate_1.yaml", "2024-04-01/edition.yaml", "2024-07-01/edition.yaml"
LAYERS = """layers:
          adjustment.gas:
            - {starts: 2023-01-01, expires: 2023-12-31}
            - {starts: 2023-07-01, expires: 2024-09-30}
            - {starts: 2024-04-01, expires: 2025-03-31}
        changes:"""
LAYERED = {"book.yaml": TYPICAL, SECOND: FILES[SECOND].replace("changes:", LAYERS)}
IN_PARTS = SCHEDULE.replace("line: customer}", "line: customer, show: false}").replace(
    "Monthly charge", "Inner part"
) + (
    "  fee: {label: Meter fee, rate: 1.50, unit: $/month, line: other}\n"
    "  total: {label: Monthly charge, formula: monthly + fee, unit: $/month}\n"
)


def home(tmp_path, files, old="A-1", new="A-2"):
    return words_of(composed(Library(library(tmp_path, {"book.yaml": TYPICAL} | files)), "gas", old, new)[0][HOME])


def sample(book, stem, old="2023-10-01", new="2024-01-01", **options):
    return composed(sample_library(), book, old, new, schedule=stem.split("-")[0], **options)[0][stem]


def grade(words):
    """Flesch-Kincaid: 0.39 words a sentence + 11.8 syllables a word - 15.59.

    A syllable is a run of vowels, less a silent e, es or ed. A figure or a code counts as a word of two.
    """
    sentences, found = len(re.findall(r"[.?!](?:\s|$)", words)), words.lower().split()
    stems = [
        re.sub(r"(?<=[^aeiouyl])e$|(?<=[^aeiouytd])ed$|(?<=[^aeiouyscgxz])es$", "", w.strip(".,?()")) for w in found
    ]
    syllables = sum(2 if re.search(r"\d", each) else len(re.findall("[aeiouy]+", each)) or 1 for each in stems)
    return 0.39 * len(found) / sentences + 11.8 * syllables / len(found) - 15.59


@pytest.mark.parametrize("kind", ["letter", "insert", "email"])
@pytest.mark.parametrize(("book", "stem"), [("egd", "rate_1-sales"), ("union", "rate_01-north_east-sales")])
def test_the_english_reads_at_grade_8_or_below(book, stem, kind):
    blocks = sample(book, stem, kind=kind).parts[0].blocks
    assert grade(" ".join(plain(block.text) for block in blocks if isinstance(block, Paragraph))) <= 8
    assert grade("Deferral account balances are prospectively recovered through volumetric adjustments.") > 12


def test_the_first_page_stands_alone_and_the_second_has_the_handbooks_rates():
    notice = sample("egd", "rate_1-sales")
    first, second = (
        " ".join(page.extract_text().split()) for page in PdfReader(BytesIO(render(notice, "a.pdf"))).pages
    )
    for expected in ("$53.50 a year", "$4.46 less a month", "$70.75 $39.23 −$31.52", "western Canada", "Questions?"):
        assert expected in first
    for expected in ("11.9830 12.1232", "22.88 22.88", "first ends on March 31, 2024", "price of the gas that you use"):
        assert expected in second
    assert "¢" not in first
    assert not any(words in first + second for words in ("10.4961", "before Rider K", "part of the delivery"))


def test_a_total_stands_for_parts_that_the_handbook_does_not_show(tmp_path):
    words = home(tmp_path, {FIRST: IN_PARTS})
    assert "Monthly charge | $/month | 21.50 | 21.50" in words
    assert not any(label in words for label in ("Inner part", "Meter fee"))


@pytest.mark.parametrize("change", [("line: other}\n  total", "line: other, when: remote}\n  total"), ("+ fee", "* 2")])
def test_a_printed_rate_that_is_not_what_the_customer_pays_stands_for_nothing(tmp_path, change):
    words = home(tmp_path, {FIRST: IN_PARTS.replace(*change)})
    assert "Inner part | $/month | 20.00" in words
    assert "Monthly charge" not in words


def test_lines_shown_as_one_and_sentences_break_no_seal(tmp_path):
    run = Run(tmp_path)
    library(tmp_path, {"book.yaml": TYPICAL})
    for order in ("A-1", "A-2", "A-3"):
        assert cli("approve", "gas", order, "--tariffs", run.tariffs).status == 0
    edit(
        run.tariffs, "book.yaml", "supply_adjustment}", "supply_adjustment, shown_as: Gas supply, about: It is *fair*.}"
    )
    edit(run.tariffs, FIRST, "line: customer}", "line: customer, about: For the meter.}")
    assert not any("seal" in message for message in warnings_of(run.tariffs))
    words = words_of(composed(Library(run.tariffs), "gas", "A-1", "A-2")[0][HOME])
    for expected in ("Gas supply | $360.00 | $456.00 | +$96.00", "Gas supply. It is *fair*.", "charge. For the meter."):
        assert expected in words
    assert "Gas supply. Part of this is temporary. It applies until December 31, 2024." in words
    assert run([customer("1")], "--as", "pdf").status == 0
    assert "Gas supply $360.00 $456.00 +$96.00" in run.words(run.table()[0])


def test_layers_carry_their_own_dates_until_their_rate_is_reset(tmp_path):
    both = "The first ends on September 30, 2024, and the last on December 31, 2024."
    assert both in home(tmp_path, LAYERED)
    assert both in home(tmp_path, LAYERED | {THIRD: FILES[THIRD].replace("adjustment.gas: nil", "")}, new="A-3")
    assert "It applies until December 31" in home(
        tmp_path, LAYERED | {THIRD: FILES[THIRD].replace("nil", "2")}, new="A-3"
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("adjustment.gas:\n", "adjustment.gaz:\n", "adjustment.gaz is not a charge or a figure"),
        ("2024-09-30", "2022-09-30", "expires before it starts"),
        ("starts: 2024-04-01", "starts: 2024-05-01", "starts after the edition does"),
        ("2024-09-30", "2024-10-31", "adjustment.gas (layers)"),
    ],
)
def test_layers_are_checked_and_sealed(tmp_path, old, new, message):
    tariffs = library(tmp_path, LAYERED)
    for order in ("A-1", "A-2"):
        assert cli("approve", "gas", order, "--tariffs", tariffs).status == 0
    edit(tariffs, SECOND, old, new)
    assert message in str(tariff_pub.check(Library(tariffs)))


@pytest.mark.parametrize("book", ["egd", "union"])
def test_the_samples_layers_are_those_that_its_adjustment_derives(book):
    from tariff_pub.api.adjust import _derive
    from tariff_pub.calc.worksheets.layer_terms import layer_terms

    edition = sample_library().edition(book, "2024-01-01")
    assert edition.layers == layer_terms(_derive(sample_library(), edition.book, edition.entry.effective)) != {}


def test_percentages_allowances_meters_and_one_month_credits():
    words = words_of(sample("prairie", "r-plains", "2025-04-01", "2025-11-01"))
    for expected in (
        "uses 800 ccf a year",
        "Baseline allowance, November to March | therm/day | 2.10",
        "Spring credit (April only) | $/month | −15.00",
        "Regulatory fee | % | 0.40 | 0.40",
        "before City utility tax, State conservation tax and State sales tax",
        "which your bill turns into therms",
    ):
        assert expected in words


def test_a_book_in_pounds_with_no_tax(tmp_path):
    files = {name: text.replace("¢", "p").replace("$", "£") for name, text in FILES.items()}
    book = re.sub("tax: .*", "", TYPICAL.replace("CAD", "GBP"))
    words = home(tmp_path, files | {"book.yaml": book})
    assert "goes up by £108.00 a year, or 13.8%. That is about £9.00 more" in words
    assert "First 100 m³ | p/m³" in words
    assert not any(each in words for each in ("before", "$", "¢"))


def test_a_template_written_for_release_1(tmp_path):
    (tmp_path / "templates/notice").mkdir(parents=True)
    template = Path(__file__).with_name("release_1_notice.md.jinja").read_bytes()
    (tmp_path / "templates/notice/en.md.jinja").write_bytes(template)
    words = home(tmp_path, {})
    for expected in (
        "Gas supply | ¢/m³ | 15.0000 | 20.0000 | +$120.00",
        "Together | ¢/m³ | 15.0000 | 19.0000 | +4.0000",
        "applies until December 31, 2024.",
        "Delivery. This goes up by $12.00 a year, from $180.00 to $192.00.",
        "Effect on a typical year | Delivery | +$12.00",
        "Why\nMarket prices rose.",
    ):
        assert expected in words


def warnings_of(tariffs):
    return [fault.message.partition(", with no reason")[0] for fault in tariff_pub.check(Library(tariffs))]


def test_check_asks_for_a_reason_for_each_noticeable_move(tmp_path):
    draft = FILES[THIRD].replace("approved", "draft") + "  rate_1.monthly: 20.05\n"
    share = SCHEDULE + "  fee: {label: Fee, rate: 10, unit: '%', line: other, of: gas}\n"
    tariffs = library(tmp_path, {"book.yaml": TYPICAL, THIRD: draft, FIRST: share})
    moves = ["Gas supply falls by $240.00 a year for Home", "Gas cost adjustment rises by $24.00 a year for Home"]
    assert sorted(warnings_of(tariffs)) == sorted(moves)
    edit(tariffs, THIRD, "[Summer demand is low.]", "[{line: gas, en: Prices fell.}]")
    assert warnings_of(tariffs) == moves[1:]
    for order in ("A-1", "A-2", "A-3"):
        assert cli("approve", "gas", order, "--tariffs", tariffs).status == 0
    assert warnings_of(tariffs) == []
    edit(tariffs, "book.yaml", "role: supply}", "role: supply, about: The gas itself.}")
    assert warnings_of(tariffs) == moves[1:]  # A-2 lacks reasons too, but its notices have gone out
