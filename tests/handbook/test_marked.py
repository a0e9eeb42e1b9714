import random

import pytest
import yaml

from tariff_pub.compose.redline.marked_handbook import marked_document
from tariff_pub.doctree.blocks import elements, texts
from tariff_pub.doctree.text import plain
from tests.handbook.example import RATE_1, RATE_2, SECOND, example
from tests.handbook.redlines import assert_settles
from tests.support import cli
from tests.writers.pages import page_texts

SECOND_RATE_1 = "2024-04-01/schedules/rate_1.yaml"
WORDS = ["gas", "meter", "$1,250.00", "**firm**", "each", "day,", "(0.5624)", "customer’s", "`<b>`", "{{ supply }}"]


def symbols(root, files=None, name="rate_1"):
    library, templates = example(root, files)
    blocks = marked_document(*library.editions("gas"), name, templates)
    return [(each.symbol, plain(texts(each)[0])[:14]) for each in elements(blocks) if each.symbol]


def edited(*edits):
    schedule = RATE_1
    for before, after in edits:
        assert before in schedule
        schedule = schedule.replace(before, after)
    return {"2024-04-01/edition.yaml": SECOND, SECOND_RATE_1: schedule}


def test_increases_reductions_and_words_have_their_symbols(tmp_path):
    assert symbols(tmp_path) == [("T", "Open to homes "), ("I", "First 100 m³"), ("R", "Next 150 m³")]


def test_a_figure_is_struck_whole(tmp_path):
    library, templates = example(tmp_path)
    blocks = marked_document(*library.editions("gas"), "rate_1", templates)
    marks = [
        (run.change[0], run.text.strip())
        for each in elements(blocks)
        for runs in texts(each)
        for run in runs
        if run.change
    ]
    assert marks == [("i", "and farms"), ("d", "6.4875"), ("i", "6.5000"), ("d", "6.1751"), ("i", "6.0000")]


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ([("rate: 1023.98", "rate: unknown")], []),
        ([("south: nil", "south: -0.1000")], [("R", "South")]),
        ([("rate: 1023.98, unit: $/month", "rate: 34.00, unit: $/day")], [("T", "Monthly charge")]),
        ([(", south: nil", "")], [("T", "Storage charge"), ("D", "South")]),
        ([("sections:", "  fee: {label: Fee, unit: $/month, rate: 1}\nsections:")], [("N", "Fee")]),
        ([("sections:", "sections:\n  scope: {title: Scope, text: All of it.}")], [("N", "Scope")]),
        ([('number: "3"', 'number: "4"')], [("T", "4. Payment")]),
        ([("Open to homes", "Open to homes not on record")], [("T", "Open to homes ")]),
    ],
)
def test_each_kind_of_edit_has_its_symbol(tmp_path, edits, expected):
    assert symbols(tmp_path, edited(*edits)) == expected


def test_a_rate_quoted_in_the_words_has_the_symbol_of_the_rate(tmp_path):
    quoting = RATE_1.replace("Open to homes", "It costs {{ monthly }}. Open to homes")
    files = {
        "2024-01-01/schedules/rate_1.yaml": quoting,
        "2024-04-01/edition.yaml": SECOND + "changes: {rate_1.monthly: 1000.00, rate_1.largest: 60000}\n",
    }
    assert symbols(tmp_path, files) == [("R,T", "It costs $1,00"), ("R", "Monthly charge")]


def test_a_new_footnote_leaves_its_figure_unmarked(tmp_path):
    library, templates = example(tmp_path, edited(("rate: 6.4875", "rate: {value: 6.4875, note: As printed.}")))
    blocks = marked_document(*library.editions("gas"), "rate_1", templates)
    row = next(each for each in elements(blocks) if each.anchor == "charge-delivery-1")
    assert [(run.text, run.change) for run in row.cells[-1].text] == [("6.4875", None), ("b", "inserted")]


def test_a_moved_section_is_neither_new_nor_discontinued(tmp_path):
    rates = '  rates: {number: "2", title: Rates, charges: rest}\n'
    assert {symbol for symbol, _ in symbols(tmp_path, edited((rates, ""), ("sections:\n", "sections:\n" + rates)))} == {
        "T"
    }


def test_a_withdrawn_document_is_discontinued(tmp_path):
    files = {"2024-04-01/edition.yaml": SECOND + "withdraws: [glossary]\n"}
    assert symbols(tmp_path, files, "glossary") == [("D", "Glossary"), ("D", "Day: Twenty-fo")]


def marked_pages(root, *arguments, files=None):
    library, _ = example(root, files)
    result = cli(
        "handbook",
        "gas",
        *arguments,
        "--on",
        "A-2",
        "--since",
        "A-1",
        "--out",
        root / "a.pdf",
        "--tariffs",
        library.root,
    )
    assert result.status == 0, result.err
    return page_texts((root / "a.pdf").read_bytes())


def test_changed_only_leaves_out_the_rest_and_the_legend_is_the_house_styles(tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates/style.yaml").write_text("symbols:\n  reduction: {symbol: B, meaning: Baisse}\n")
    cover, _, _, rate_1 = marked_pages(tmp_path, "--changed-only")
    assert "(I) Increase · (B) Baisse" in cover
    assert "6.1751 6.0000 (B)" in rate_1


def test_an_order_that_changes_no_document_leaves_only_the_opening_pages(tmp_path):
    assert len(marked_pages(tmp_path, "--changed-only", files={"2024-04-01/edition.yaml": SECOND})) == 3


def test_one_schedule_can_be_marked(tmp_path):
    (page,) = marked_pages(tmp_path, "1")
    assert "6.4875 6.5000 (I)" in page
    assert "(I) Increase" in page


def test_what_an_extract_lacks_is_not_shown_as_withdrawn(tmp_path):
    files = {
        "2024-04-01/edition.yaml": SECOND.replace("amends: A-1", "extract: true\nmissing: {supply: Rider C}"),
        "2024-04-01/schedules/rate_2.yaml": RATE_2.replace("1.4848", "1.5000"),
    }
    pages = marked_pages(tmp_path, files=files)
    assert len(pages) == 4
    assert "(D)" not in pages[3]


def random_text(chance):
    def line():
        return " ".join(chance.choices(WORDS, k=chance.randint(1, 12)))

    shapes = (
        line,
        lambda: "\n".join(f"{chance.choice(['1.', '-', '   -'])} {line()}" for _ in range(3)),
        lambda: (
            "| A | B |\n|-|-|\n"
            + "".join(f"| {line()} | {chance.randint(1, 3)} |\n" for _ in range(chance.randint(0, 3)))
        ),
        lambda: "```formula\nP_{t} = " + str(chance.randint(1, 3)) + "\n```",
    )
    return "\n\n".join(chance.choice(shapes)() for _ in range(chance.randint(1, 3)))


def random_edit(document, chance):
    sections, charges = document["sections"], document["charges"]
    name, charge, fresh = chance.choice(list(sections)), chance.choice(list(charges)), f"n{chance.randrange(10**6)}"
    words = sections[name].get("text", "gas").split(" ")
    match chance.randrange(9):
        case 0:
            sections[fresh] = {"title": chance.choice(["", "Fees", "Other fees"]) or "Use", "text": random_text(chance)}
        case 1 if len(sections) > 1:
            del sections[name]
        case 2:
            sections[name] = sections.pop(name)
        case 3:
            sections[fresh] = sections.pop(name)
        case 4:
            sections[name]["text"] = random_text(chance)
        case 5:
            sections[name]["text"] = " ".join(
                chance.choice(WORDS) if w.isalpha() and w not in "largest supply" and chance.random() < 0.3 else w
                for w in words
            )
        case 6:
            charges[chance.choice([charge, fresh])] = {
                "label": "Fee",
                "unit": "¢/m³",
                "by": "zone",
                "rate": "1.50",
                "note": "See.",
            }
        case 7 if len(charges) > 1:
            del charges[charge]
        case _:
            document["position"] = chance.randint(1, 3)
            charges[charge]["group"] = chance.choice(["Firm", "Interruptible"])


@pytest.mark.parametrize("seed", range(40))
def test_accepting_random_edits_gives_the_new_handbook_and_rejecting_the_old(tmp_path, seed):
    chance, document = random.Random(seed), yaml.load(RATE_1, yaml.BaseLoader)
    files = {"2024-04-01/edition.yaml": SECOND + chance.choice(["", "withdraws: [glossary]\n"])}
    for edition in ("2024-01-01", "2024-04-01"):
        for _ in range(6):
            random_edit(document, chance)
        for name in ("rate_1", f"rate_{chance.randint(2, 3)}" if edition == "2024-04-01" else "rate_2"):
            files[f"{edition}/schedules/{name}.yaml"] = yaml.dump(document | {"code": name[-1]}, sort_keys=False)
            random_edit(document, chance)
    library, _ = example(tmp_path, files)
    assert_settles(library, *library.editions("gas"))
