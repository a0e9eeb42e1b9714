"""A filing's title, dates and status are set by command, and the rest of its outline stays as typed."""

import pytest

from tests.support import cli, write_library

OUTLINE = """format: 1
# review: check the title
title: "Rates, for 2024"  # as the board names it
docket: A-1
# review: settle the date `filed`, which was 2023-09-08
filed: 2023-12-08
# review: settle the date `reply`, which was 2023-09-15; settle the date `order`, which was 2023-09-22
dates: {reply: 2023-12-15, order: 2023-12-22}
books: {gas: {new: A-1}}
items: [{kind: handbook}]
""".replace("\n", "\r\n")


@pytest.fixture
def outline(tmp_path):
    path = write_library(tmp_path, {}) / "filings/A-1/filing.yaml"
    path.parent.mkdir(parents=True)
    path.write_bytes(OUTLINE.encode())
    return path


def settle(outline, *options):
    return cli("filing", "A-1", *options, "--tariffs", outline.parents[2])


def test_each_answer_deletes_only_its_own_comment(outline):
    left = settle(outline, "--title", "Gas: #1, at last", "--date", "reply=2023-12-18", "--format", "json").json
    assert [each.rpartition("--date ")[2] for each in left["warnings"]] == ["filed=DATE`.", "order=DATE`."]
    result = settle(outline, "--date", "filed=2023-12-08", "--date", "order=2023-12-27", "--status", "filed")
    assert result.status == 0, result.err
    assert outline.read_bytes().decode().split("\r\n") == [
        "format: 1",
        'title: "Gas: #1, at last"  # as the board names it',
        "docket: A-1",
        "status: filed",
        "filed: 2023-12-08",
        "dates: {reply: 2023-12-18, order: 2023-12-27}",
        *OUTLINE.split("\r\n")[-3:],
    ]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--date", "filed=2023-12-11", "--status", "filed"), "A-1 is left as it was"),
        (("--status", "final"), "draft or filed"),
        (("--date", "ordr=2023-12-11"), "ordr is not one of the dates"),
        (("--date", "2023-12-11"), "is not NAME=VALUE"),
        (("--date", "filed=soon"), "soon"),
        (("--title", " "), "the title is blank"),
        (("--title", "Rates", "--out", "filed"), "give --out DIR"),
    ],
)
def test_a_refusal_changes_nothing(outline, options, words):
    result = settle(outline, *options)
    assert result.status and words in result.err
    assert outline.read_bytes() == OUTLINE.encode()
