"""The limits on what a library says, as its commands report them."""

import pytest

from tariff_pub.publish import tables
from tests.adjust import specimen
from tests.bulk.fixtures import HEADER, library, row
from tests.support import cli, write_library


def figure(keys, name="a"):
    return f"title: T\nfigures: {{{name}: {{label: A, {keys}}}}}"


def choices(count, options):
    listed = ", ".join(f"o{n}: O" for n in range(options))
    inputs = ", ".join(f"c{n}: {{label: C, options: {{{listed}}}}}" for n in range(count))
    by = ", ".join(f"c{n}" for n in range(count))
    return f"inputs: {{{inputs}}}\n" + figure(f"by: [{by}], formula: '1'")


def includes(levels, each):
    """Each section includes the next, `each` times over."""
    inner = (", ".join(f"i{k}: {{include: t.s{n + 1}}}" for k in range(each)) for n in range(levels))
    sections = "".join(f"  s{n}: {{title: S, sections: {{{text}}}}}\n" for n, text in enumerate(inner))
    return f"title: T\nsections:\n{sections}  s{levels}: {{text: End.}}"


STEPS = ", ".join(f"q{n}: {{label: Q, unit: m³, formula: q{n + 1}}}" for n in range(13)).replace("q13", "volume")
DOCUMENTS = {
    "cannot be an id": figure("value: 1", "a" * 81),
    "2,000 characters": figure(f"formula: {'1' * 2001}"),
    "60 levels": figure(f"formula: {'1+' * 62}1"),
    "plain numbers": figure(f"formula: 0.{'1' * 25}"),
    "too large": figure("formula: 1000000000 * 1000000000"),
    "too many digits": figure(f"formula: {' * '.join(['9' * 24] * 55)}"),
    "10,000 figures": choices(2, 101),
    "up to 4": choices(5, 2),
    "12 at most": figure("formula: '1', places: 13"),
    "10 levels": includes(12, 1),
    "5,000 sections": includes(5, 7),
    "12 deep": f"code: T\ntitle: T\nquantities: {{{STEPS}}}\n"
    "charges: {a: {label: A, rate: 1, unit: ¢/m³, line: delivery, per: q0}}",
}
WIDE = ", ".join(f"c{n}: C" for n in range(250))
METHODS = {
    "up to 120": specimen.PRICES.replace("last: 2", "last: 121"),
    "10 at most": specimen.PRICES.replace("places: 2", "places: 11"),
    "50,000 cells": f"title: P\ncolumns: {{{WIDE}}}\nlines:\n" + "".join(f"  l{n}: {{label: L}}\n" for n in range(201)),
}


def refusal(*arguments):
    result = cli(*arguments)
    assert result.status
    return result.out + result.err


@pytest.mark.parametrize("message", DOCUMENTS)
def test_a_document_past_a_limit_is_refused(tmp_path, message):
    tariffs = write_library(tmp_path, {"2024-01-01/schedules/t.yaml": DOCUMENTS[message]})
    assert message in refusal("check", "--tariffs", tariffs)


@pytest.mark.parametrize("message", METHODS)
def test_a_method_past_a_limit_is_refused(tmp_path, message):
    tariffs = specimen.library(tmp_path, {"methods/quarterly/prices.yaml": METHODS[message]})
    assert message in refusal("adjust", "gas", "2024-04-01", "--tariffs", tariffs)


def test_an_order_or_a_period_too_long_is_refused(tmp_path):
    tariffs = ("--tariffs", specimen.library(tmp_path))
    assert "60 characters" in refusal("amend", "gas", "--effective", "2025-01-01", "--order", "A" * 61, *tariffs)
    period = ("--from", "2024-01-01", "--to", "2025-01-01", "--volume", "1")
    assert "366 days" in refusal("bill", "gas", "1", *period, *tariffs)


def test_a_customer_file_past_a_limit_is_refused(tmp_path, monkeypatch):
    file = tmp_path / "customers.csv"
    file.write_text("\n".join([HEADER, row("1"), row("2"), row("a" * 65)]), encoding="utf-8")
    options = ("gas", "A-1", "A-2", "--customers", file, "--tariffs", library(tmp_path))
    cli("impact", *options, "--out", tmp_path / "out.csv")
    assert "over 64" in (tmp_path / "out-rejects.csv").read_text(encoding="utf-8")
    assert "1 to 5,000" in refusal("notice", *options, "--batch", "5001", "--out", tmp_path / "notices")
    monkeypatch.setattr(tables, "_SHEET_ROWS", 1)
    assert "customers at most" in refusal("impact", *options, "--out", tmp_path / "out.xlsx")


def test_a_template_too_large_is_refused(tmp_path):
    tariffs = specimen.library(tmp_path)
    (tmp_path / "templates" / "handbook").mkdir(parents=True)
    (tmp_path / "templates" / "handbook" / "cover.md.jinja").write_text("#" * 2_100_000, encoding="utf-8")
    options = ("--on", "2024-01-01", "--out", tmp_path / "a.docx", "--tariffs", tariffs)
    assert "limit of 2 MB" in refusal("handbook", "gas", *options)
