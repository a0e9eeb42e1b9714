"""Bill inserts, emails and bill messages."""

import re
from email import message_from_bytes, policy

import pytest
from PIL import Image
from pypdf import PdfReader

from tariff_pub.compose.notices.bill_message import bill_message
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.bulk.fixtures import FILES, library
from tests.notices.reading import composed
from tests.notices.test_class_notices import CONTRACT, HOME, TYPICAL
from tests.support import cli

SECOND = "2024-04-01/edition.yaml"


@pytest.fixture
def notice(tmp_path):
    def write(*options, files=None):
        tariffs = library(tmp_path, {"book.yaml": TYPICAL} | (files or {}))
        return cli("notice", "gas", "A-1", "A-2", "--tariffs", tariffs, "--out", tmp_path, *options)

    return write


@pytest.mark.parametrize(("code", "change"), [("en", "$108.00 a year"), ("fr", "108,00 $ par année")])
@pytest.mark.parametrize("repeats", [1, 900])
def test_an_insert_keeps_to_one_page(notice, tmp_path, code, change, repeats):
    files = {SECOND: re.sub("(rose|monté)\\.", lambda found: found[0] + " So it is." * repeats, FILES[SECOND])}
    assert notice("--as", "insert", "--language", code, files=files).status == 0
    (page,) = PdfReader(tmp_path / f"{HOME}-{code}-insert.pdf").pages
    words = " ".join(page.extract_text().split())
    assert change in words
    assert ("So it is." in words) == (repeats == 1)
    assert (tmp_path / f"{CONTRACT}-{code}-insert.docx").exists()


def test_an_email_is_ready_to_send_and_text_stays_text(notice, tmp_path):
    (tmp_path / "templates").mkdir()
    Image.new("RGB", (120, 40), "teal").save(tmp_path / "templates/logo.png")
    (tmp_path / "templates/style.yaml").write_text("logo: logo.png")
    book = {"book.yaml": TYPICAL.replace("Example Gas", '"Gaz, <b>Été</b> & Co\\nBcc: a@example.com"')}
    options = ("--as", "email", "--language", "fr", "--sender", "rates@example.com")
    assert notice(*options, files=book).status == 0
    saved = (tmp_path / f"{HOME}-fr.eml").read_bytes()
    message = message_from_bytes(saved, policy=policy.default)
    (sender,) = message["From"].addresses
    assert (sender.addr_spec, message["Bcc"], message["Content-Language"]) == ("rates@example.com", None, "fr-CA")
    assert " ".join(sender.display_name.split()) == "Gaz, <b>Été</b> & Co Bcc: a@example.com"
    assert message["Subject"] == "Tarifs du gaz à compter du 1er avril 2024"
    words, page = (message.get_body((kind,)).get_content().replace("\xa0", " ") for kind in ("plain", "html"))
    assert "- Total (Anciens taux 780,00 $; Nouveaux taux 888,00 $; Écart +108,00 $)" in words
    assert all("Not the official tariff." in each and "augmente de 108,00 $" in each for each in (words, page))
    assert "&lt;b&gt;Été" in page
    (logo,) = (part for part in message.walk() if part.get_content_maintype() == "image")
    assert f'src="cid:{logo["Content-ID"][1:-1]}"' in page
    assert saved.isascii()
    assert not any(part.defects for part in message.walk())
    notice(*options, files=book)
    assert (tmp_path / f"{HOME}-fr.eml").read_bytes() == saved


@pytest.mark.parametrize(
    "options",
    [
        ("--as", "email", "--sender", "Rates <rates@example.com>"),
        ("--as", "email", "--sender", "rates@"),
        ("--as", "email", "--sender", "a@example.com,b@example.com"),
        ("--sender", "rates@example.com"),
        ("--characters", "100"),
        ("--as", "message", "--characters", "0"),
    ],
)
def test_options_that_make_no_sense(notice, options):
    assert notice(*options).status == 2


@pytest.mark.parametrize(("code", "change"), [("en", "$108.00"), ("fr", "108,00 $")])
@pytest.mark.parametrize(("status", "caveat"), [("approved", ""), ("proposed", "appro")])
def test_a_message_of_any_length_has_whole_sentences_or_is_refused(tmp_path, code, change, status, caveat):
    opened = Library(library(tmp_path, {"book.yaml": TYPICAL, SECOND: FILES[SECOND].replace("approved", status)}))
    tree, written = composed(opened, "gas", "A-1", "A-2", code, kind="message")[0][HOME], {}
    for limit in range(1, 330):
        try:
            written[limit] = bill_message(tree, limit, "home")
        except TariffError:
            assert not written
    assert min(written) <= 100
    for limit, message in written.items():
        assert len(message) <= limit
        assert change in message
        assert caveat in message
        assert message.endswith(".")


def test_a_message_file_and_one_that_cannot_fit(notice, tmp_path):
    refused = notice("--as", "message", "--as", "html", "--characters", "40")
    assert (refused.status, list(tmp_path.glob("rate_*"))) == (1, [])
    assert "needs 58 characters, and has 40" in refused.err
    assert notice("--as", "message", "--characters", "70").status == 0
    assert (tmp_path / f"{HOME}-en.txt").read_text() == "From April 1, 2024, a typical bill goes up $108.00 a year."
