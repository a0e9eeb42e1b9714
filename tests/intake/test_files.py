from pathlib import Path

import pytest

from tariff_pub.errors import TariffError
from tariff_pub.intake.files import inside, replacing, safe_name, write_file
from tariff_pub.intake.values.text import read_text
from tariff_pub.intake.xml import read_xml

TEXT = "label: Livraison été\nunit: ¢/m³\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_saved(tmp_path, encoding, line_end):
    (tmp_path / "a").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(tmp_path / "a", 1000) == TEXT


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"x" * 1001, "larger than the limit of 1,000 bytes"),
        (b"PK\x03\x04 zipped", "not a text file"),
        (bytes(range(256)), "not a text file"),
        ("¢/m³\n".encode() + "¢/m³".encode("cp1252"), "a:2: the text is damaged or mixes two encodings"),
    ],
)
def test_unreadable_text_is_refused(tmp_path, content, message):
    (tmp_path / "a").write_bytes(content)
    with pytest.raises(TariffError, match=message):
        read_text(tmp_path / "a", 1000)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    with pytest.raises(TariffError, match="no such file"):
        read_text(tmp_path / "a", 1000)
    with pytest.raises(TariffError, match="is a folder"):
        read_text(tmp_path, 1000)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    target = tmp_path / "new" / "handbook.docx"
    write_file(target, b"old")
    with pytest.raises(KeyboardInterrupt), replacing(target) as scratch:
        scratch.write_bytes(b"half")
        raise KeyboardInterrupt
    assert [(path.name, path.read_bytes()) for path in target.parent.iterdir()] == [("handbook.docx", b"old")]


def test_a_file_held_open_by_word_gets_a_plain_message(tmp_path, monkeypatch):
    def refuse_as_windows_does(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", refuse_as_windows_does)
    with pytest.raises(TariffError, match="open in Word"):
        write_file(tmp_path / "handbook.docx", b"new")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("relative", ["../a", "..\\a", "/a", "C:\\a", "b/../../a", "link/a", "a\0"])
def test_a_path_cannot_leave_its_folder(tmp_path, relative):
    (tmp_path / "root").mkdir()
    if relative.startswith("link"):
        (tmp_path / "root" / "link").symlink_to(tmp_path)
    with pytest.raises(TariffError, match="leads outside"):
        inside(tmp_path / "root", relative)
    assert inside(tmp_path / "root", "terms\\a.yaml") == tmp_path / "root" / "terms" / "a.yaml"


@pytest.mark.parametrize(
    ("text", "name"), [("../../a b", "a-b"), ("Été: 007", "Ete-007"), ("NUL.pdf", "_NUL.pdf"), ("..", "unnamed")]
)
def test_safe_names(text, name):
    assert safe_name(text) == name


def test_xml_keeps_lines_and_survives_a_stale_declaration(tmp_path):
    (tmp_path / "a.xml").write_bytes('<?xml version="1.0" encoding="UTF-8"?>\n<a>\n<b>¢ &amp;</b></a>'.encode("utf-16"))
    (child,) = read_xml(tmp_path / "a.xml").children
    assert (child.name, child.text, child.source.line) == ("b", "¢ &", 3)


def test_xml_in_a_declared_code_page(tmp_path):
    (tmp_path / "a.xml").write_bytes('<?xml version="1.0" encoding="windows-1250"?><a>Łódź</a>'.encode("cp1250"))
    assert read_xml(tmp_path / "a.xml").text == "Łódź"


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        ('<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', "entities are not read"),
        ('<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><a>&x;</a>', "entities are not read"),
        ("<a>" * 100, "limit of 40 levels"),
        ("<a>\n<b></a>", "a.xml:2: this is not well-formed XML"),
        ("", "not well-formed XML"),
    ],
)
def test_unsound_xml_is_refused(tmp_path, xml, message):
    (tmp_path / "a.xml").write_text(xml, encoding="utf-8")
    with pytest.raises(TariffError, match=message):
        read_xml(tmp_path / "a.xml")
