"""Writing to a user's file keeps its line ends, its encoding and its comments."""

import pytest

import tariff_pub
from tariff_pub import Library, TariffError
from tests.support import write_library

SCHEDULE = """
    title: R
    charges:
      a: {label: A, rate: 1.00, unit: $/month, line: customer}
      b: {label: B, rate: 2.00, unit: $/month, line: customer}
      c: {label: C, rate: 3.00, unit: $/month, line: customer}
"""
DRAFT = """\
# A draft for the hearing, é
format: 1
order: A-2  # to be confirmed
status: "draft"  # draft
effective: 2024-04-01
amends: A-1
changes:  # from the workbook
  r.a: 1.50  # was 1.00  # per page 3
  # the next is disputed
  r.b: =a

    * 1.25  # and a quarter
note: Last"""
SAVED = [
    ("", "utf-8", "\n"),
    ("", "utf-8", "\r\n"),
    ("\ufeff", "utf-8", "\r\n"),
    ("\ufeff", "utf-16-le", "\r\n"),
    ("\ufeff", "utf-16-be", "\n"),
    ("", "utf-16-le", "\n"),
    ("", "cp1252", "\r\n"),
    ("", "utf-8", "\r"),
]


def saved(text, mark, codec, end):
    return (mark + text.replace("\n", end)).encode(codec)


def library(tmp_path, content):
    root = write_library(tmp_path, {"2024-01-01/schedules/r.yaml": SCHEDULE, "2024-04-01/edition.yaml": ""})
    path = root / "gas/2024-04-01/edition.yaml"
    path.write_bytes(content)
    return Library(root), path


def amend(opened, tmp_path, rows, order="A-2"):
    (tmp_path / "rates.csv").write_text(f"id,rate\n{rows}")
    tariff_pub.amend(
        opened, "gas", "2024-04-01", order, rates=tmp_path / "rates.csv", overwrite=True, replace_formulas=True
    )


@pytest.mark.parametrize("form", SAVED)
def test_approving_changes_one_word(tmp_path, form):
    opened, path = library(tmp_path, saved(DRAFT, *form))
    path.chmod(0o664)
    mode = path.stat().st_mode
    tariff_pub.approve(opened, "gas", "A-2")
    assert path.read_bytes() == saved(DRAFT.replace('"draft"', '"approved"'), *form)
    assert path.stat().st_mode == mode


def test_mixed_line_ends_and_decomposed_accents_stay(tmp_path):
    content = DRAFT.replace("é", "e\u0301").replace("A-1\n", "A-1\r\n").encode()
    opened, path = library(tmp_path, content)
    tariff_pub.approve(opened, "gas", "A-2")
    assert path.read_bytes() == content.replace(b'"draft"', b'"approved"')


@pytest.mark.parametrize("form", SAVED)
def test_amending_a_draft_keeps_the_rest_and_every_comment(tmp_path, form):
    opened, path = library(tmp_path, saved(DRAFT, *form))
    amend(opened, tmp_path, "r.a,1.60\nr.b,9.00\nr.c,3.10\n", "A-20")
    expected = (
        DRAFT.replace("A-2 ", "A-20 ")
        .replace("1.50", "1.60")
        .replace("=a\n\n    * 1.25  # and a quarter", "9.00  # was 2.00  # and a quarter\n  r.c: 3.10  # was 3.00")
    )
    assert path.read_bytes() == saved(f"{expected}\n", *form)


def test_changes_in_braces_are_refused_rather_than_mangled(tmp_path):
    content = DRAFT.partition("changes:")[0].encode() + b"changes: {\n  r.a: 1.50, r.b: 2.50,\n  r.c: 3.50}\n"
    opened, path = library(tmp_path, content)
    with pytest.raises(TariffError, match="Put each on its own line"):
        amend(opened, tmp_path, "r.a,1.60\n")
    assert path.read_bytes() == content


def test_a_sign_that_the_encoding_lacks_is_refused(tmp_path):
    opened, path = library(tmp_path, DRAFT.encode("cp1252"))
    with pytest.raises(TariffError, match="Save the file as UTF-8"):
        amend(opened, tmp_path, "r.a,1.60\n", "Ω-2")
    assert path.read_bytes() == DRAFT.encode("cp1252")
