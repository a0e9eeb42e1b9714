import http.client
import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tariff_pub.publish.site.preview import Preview
from tests.site.example import FILES, write_example
from tests.support import cli, edit

SLOW = 30000


@pytest.fixture
def served(tmp_path):
    command = [sys.executable, "-m", "tariff_pub", "serve", "--port", "0", "--tariffs", write_example(tmp_path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().split()[-1]
        finally:
            server.terminate()


def status_of(address, path, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as response:
        return response.status


def test_a_page_follows_each_save_and_shows_faults_without_stopping(browser, served, tmp_path):
    def save(rate):
        text = FILES["2025-01-01/edition.yaml"].replace("10.7500", rate)
        (tmp_path / "tariffs/gas/2025-01-01/edition.yaml").write_text(text, encoding="utf-8")

    with browser.new_page() as page:
        page.goto(f"{served}gas/2025-01-01/r1.html")
        row, faults = page.locator("#charge-delivery-1"), page.locator("#serve-faults")
        save("10.9375")
        expect(row).to_contain_text("10.9375", timeout=SLOW)
        save("<i>ten")
        expect(faults).to_contain_text("edition.yaml:8:", timeout=SLOW)
        expect(faults).to_contain_text("<i>ten")
        expect(row).to_contain_text("10.9375")
        save("10.6250")
        expect(row).to_contain_text("10.6250", timeout=SLOW)
        expect(faults).to_be_hidden()

        (tmp_path / "tariffs/gas/2028-01-01/edition.yaml").write_text(
            FILES["2028-01-01/edition.yaml"] + "  r1.nil: 1\n"
        )
        expect(faults).to_contain_text("r1.nil", timeout=SLOW)

        (tmp_path / "templates/handbook").mkdir(parents=True)
        (tmp_path / "templates/handbook/document.md.jinja").write_text("# Our own words\n")
        expect(page.locator("h1")).to_contain_text("Our own words", timeout=SLOW)


def test_an_edit_to_a_sealed_edition_shows_with_the_seals_fault_until_it_is_undone(browser, served, tmp_path):
    tariffs = tmp_path / "tariffs"
    assert cli("approve", "gas", "A-1", "--tariffs", tariffs).status == 0
    with browser.new_page() as page:
        page.goto(f"{served}gas/2024-01-01/r1.html")
        row, faults = page.locator("#charge-delivery-1"), page.locator("#serve-faults")
        edit(tariffs, "2024-01-01/schedules/r1.yaml", "10.5000", "10.5125")
        expect(faults).to_contain_text("r1.delivery[1] was 10.5000 and is now 10.5125, but A-1 is sealed", timeout=SLOW)
        expect(row).to_contain_text("10.5125")
        expect(faults).not_to_contain_text("cannot show your last edit")
        edit(tariffs, "2024-01-01/schedules/r1.yaml", "10.5125", "10.5000")
        expect(row).to_contain_text("10.5000", timeout=SLOW)
        expect(faults).to_be_hidden()


def test_it_serves_the_site_and_nothing_else(served):
    assert served.startswith("http://127.0.0.1:")
    assert status_of(served, "/") == status_of(served, "/gas/2024-01-01/") == 200
    for path in (
        "/gas/2028-01-01/r1.html",
        "/gas/2028-01-01/files/handbook.pdf",
        "/gas/book.yaml",
        "/assets/../mkdocs.yml",
    ):
        assert status_of(served, path) == 404
    assert status_of(served, "/", Host="example.com") == 403


def test_the_preview_is_what_a_build_writes(example):
    preview, site = Preview(example / "tariffs", drafts=False), example / "build/site"
    files = [path for path in site.rglob("*.*") if "files" not in path.parts or "2025-01-01" in path.parts]
    assert [path for path in files if preview.file(path.relative_to(site).as_posix()) != path.read_bytes()] == []


def test_a_port_in_use_is_named(example):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("serve", "--port", taken.getsockname()[1], "--tariffs", example / "tariffs")
    assert result.status == 1
    assert "Choose another with --port" in result.err
