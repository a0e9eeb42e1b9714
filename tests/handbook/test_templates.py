import pytest

from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Run, text
from tariff_pub.errors import TariffError
from tariff_pub.writers.fonts import family
from tests.handbook.example import example
from tests.support import cli
from tests.writers.pages import page_texts
from tests.writers.specimen import TYPED, png, rates


def templates(root, files):
    for name, content in files.items():
        path = root / "templates" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return Templates(root / "tariffs")


def test_html_in_prose_is_text():
    assert Prose().blocks("<b>a</b> *b* [C](doc:c#d)") == [
        b.Paragraph(text("<b>a</b> ", Run("b", italic=True), " ", Run("C", link="doc:c#d")))
    ]


def test_lists_nest_and_keep_their_numbers():
    (listing,) = Prose().blocks("3. a\n   - b\n\n   c\n4. d")
    assert listing.items == (
        b.ListItem(text("a"), 0, 3),
        b.ListItem(text("b"), 1),
        b.ListItem(text("c"), 0, 3, continues=True),
        b.ListItem(text("d"), 0, 4),
    )


def test_columns_of_figures_align_on_the_decimal_point():
    (table,) = Prose().blocks(
        "| Year | Fee | Note | Code |\n|-|-|-|:-:|\n| 2024 | $1.50 | a | 1 |\n| 2025 | – | b | 2 |"
    )
    assert table.columns == ("left", "decimal", "left", "center")


@pytest.mark.parametrize(
    ("markdown", "message"),
    [
        ("![Map](../outside.png)", "leads outside"),
        ("![Map](broken.png)", "not a whole PNG or JPEG"),
        ("![Map](absent.png)", "no such file"),
        ("![](map.png)", "has no description"),
    ],
)
def test_a_bad_image_is_refused(tmp_path, markdown, message):
    (tmp_path / "book").mkdir()
    for name, data in (("outside.png", png()), ("book/map.png", png()), ("book/broken.png", png()[:60])):
        (tmp_path / name).write_bytes(data)
    with pytest.raises(TariffError, match=message):
        Prose(tmp_path / "book").blocks(markdown)


def test_values_stay_text_and_blocks_are_placed(tmp_path):
    source = "{% macro b(x) %}**{{ x }}**{% endmacro %}\n{.lead} {{ b(name) }}\n\n{{ name }}\n\n{{ table }}\n"
    name = "{.note} # " + TYPED + "\n\n- \ue0000\ue001"
    assert templates(tmp_path, {"a.md.jinja": source}).blocks("a.md.jinja", name=name, table=rates()) == [
        b.Paragraph(text(Run(name, bold=True)), "lead"),
        b.Paragraph(text(name)),
        rates(),
    ]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("a\n{{ nmae }}", "'nmae' is undefined. It is given folder, name"),
        ("a\n{% if %}", "cannot be read"),
        ("a\n{{ 1 / 0 }}", "division by zero"),
        ("a\n{% include 'absent' %}", "there is no template absent"),
        ("a\n{{ name.__class__ }}", "unsafe"),
        ("a\n{{ folder.iterdir() }}", "unsafe"),
    ],
)
def test_a_fault_in_a_template_gives_its_file_and_line(tmp_path, source, message):
    with pytest.raises(TariffError, match=rf"a\.md\.jinja:2: .*{message}"):
        templates(tmp_path, {"a.md.jinja": source}).blocks("a.md.jinja", name="x", folder=tmp_path)


def test_the_bundled_style_file_shows_the_defaults(tmp_path):
    assert Templates(tmp_path / "tariffs").style == Style()


def test_a_users_own_files_override_one_by_one(tmp_path):

    font = family(()).bold.data
    style = "paper: A4\nfooter: Call 555-0100\nlogo: logo.png\ncolour: aa0000\nfonts: {regular: own.ttf}\n"
    own = {"style.yaml": style, "logo.png": png(), "own.ttf": font, "handbook/cover.md.jinja": "Our {{ book.title }}"}
    templates(tmp_path, own)
    library, _ = example(tmp_path)
    assert cli("handbook", "gas", "--on", "A-1", "--out", tmp_path / "a.pdf", "--tariffs", library.root).status == 0
    pdf = (tmp_path / "a.pdf").read_bytes()
    pages = page_texts(pdf)
    assert pages[0] == "Our Rate handbook Call 555-0100"
    assert "Check sheet" in pages[2]
    assert b"/Subtype/Image" in pdf


@pytest.mark.parametrize(
    ("style", "message"),
    [
        ("color: red", "Did you mean colour"),
        ("colour: #123456", "in quotes"),
        ("side_margin: 200", "from 8 to 45"),
        ("paper: a3", "cannot be 'a3'"),
        ("logo: ../logo.png", "leads outside"),
        ("fonts: {regular: absent.ttf}", "no font file"),
    ],
)
def test_a_fault_in_the_style_gives_its_line(tmp_path, style, message):
    with pytest.raises(TariffError, match=rf"style\.yaml:2: .*{message}"):
        _ = templates(tmp_path, {"style.yaml": f"font_size: 11\n{style}\n"}).style
