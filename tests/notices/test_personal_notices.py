import csv
import subprocess
import sys
import time

import docx
import pypdfium2
import pytest
from filelock import FileLock
from PIL import Image
from pypdf import PdfReader

from tariff_pub import personal_notices
from tariff_pub.library.library import Library
from tests.bulk.fixtures import HEADER, library, row
from tests.support import cli

COLUMNS = f"{HEADER},name,address,city,postal_code,language"


def customer(account, volume=200, name=None, language="", **options):
    name = name or f"Customer {account}"
    return f'{row(account, volume, **options)},"{name}","1 Main St\nUnit 2",Anytown,A1A 1A1,{language}'


class Run:
    def __init__(self, folder):
        self.tariffs, self.file, self.out = library(folder), folder / "customers.csv", folder / "out"

    def arguments(self, *options):
        return [
            "notice",
            "gas",
            "A-1",
            "A-2",
            "--tariffs",
            self.tariffs,
            "--customers",
            self.file,
            "--out",
            self.out,
            *options,
        ]

    def write(self, rows):
        self.file.write_text("\n".join([COLUMNS, *rows]), encoding="utf-8")

    def __call__(self, rows, *options):
        self.write(rows)
        return cli(*self.arguments(*options))

    def table(self, name="index.csv"):
        with (self.out / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def files(self):
        return {path.relative_to(self.out): path.read_bytes() for path in self.out.glob("notices-*") if path.is_file()}

    def words(self, entry):
        path = self.out / entry["file"]
        if path.suffix == ".docx":
            words = [paragraph.text for paragraph in docx.Document(path).paragraphs]
        else:
            pages = PdfReader(path).pages[int(entry["first_page"]) - 1 :][: int(entry["pages"])]
            words = [page.extract_text() for page in pages]
        return " ".join(" ".join(words).split())


@pytest.fixture
def run(tmp_path):
    return Run(tmp_path)


@pytest.mark.parametrize("options", [(), ("--as", "pdf"), ("--as", "pdf", "--batch", "3")])
def test_each_customer_gets_their_own_figures(run, options):
    rows = [customer("001"), customer("002", 300), customer("003", 0), customer("004", service="transport")]
    assert run([*rows, customer("005", language="Français")], "--workers", "1", *options).status == 0
    words = {entry["account"]: run.words(entry) for entry in run.table()}
    assert "Customer 001 1 Main St Unit 2 Anytown A1A 1A1" in words["001"]
    assert "your gas bill goes up by $108.00 a year, or 13.8%. That is about $9.00 more" in words["001"]
    assert "your gas bill goes up by $156.00 a year, or 15.3%. That is about $13.00 more" in words["002"]
    assert "Account 002" in words["002"]
    assert "3,600 m³" in words["002"]
    assert "stays the same, at $240.00 a year" in words["003"]
    assert "You arrange your own gas supply" in words["004"]
    assert "votre facture de gaz augmente de 108,00 $ par année" in words["005"]


def test_a_batch_in_word_has_a_section_for_each_customer(run):
    assert run([customer("1"), customer("2", 300)], "--batch", "10").status == 0
    assert len(docx.Document(run.out / "notices-00001.docx").sections) == 2
    assert all(words in run.words(run.table()[0]) for words in ("Customer 1", "$108.00", "Customer 2", "$156.00"))


def test_a_print_batch_looks_exactly_like_the_single_notices(run, tmp_path):
    (tmp_path / "templates").mkdir()
    Image.new("RGB", (120, 40), "teal").save(tmp_path / "templates/logo.png")
    (tmp_path / "templates/style.yaml").write_text("logo: logo.png")
    rows = [customer(f"0{volume}", volume, name=f"Société {volume}") for volume in (200, 210, 219, 7, 90210)]

    def pictures(*options):
        run.out = tmp_path / f"out{len(options)}"
        assert run(rows, "--as", "pdf", *options).status == 0
        files = dict.fromkeys(entry["file"] for entry in run.table())
        return [page.render().to_pil().tobytes() for file in files for page in pypdfium2.PdfDocument(run.out / file)]

    assert pictures("--batch", "9") == pictures()


def test_the_address_is_in_the_window(run):
    import pdfplumber

    run([customer("1", name="Zed")], "--as", "pdf", "--batch", "1")
    with pdfplumber.open(run.out / "notices-00001.pdf") as pdf:
        (name,) = [word for word in pdf.pages[0].extract_words() if word["text"] == "Zed"]
    assert (name["x0"], name["top"]) == pytest.approx((24 * 72 / 25.4, 52 * 72 / 25.4), abs=4)


def test_names_and_accounts_stay_text(run):
    accounts = ["../../up", "A/1", "A-1", "a-1", "CON", "=1+1", "C:\\x"]
    name = "<w:b/> & {{ 7 * 7 }} **x** \ue0020\ue003"
    assert run([customer(account, name=name) for account in accounts]).status == 0
    index = run.table()
    assert len({entry["file"].lower() for entry in index}) == len(list(run.out.glob("notices-00001/*.docx"))) == 7
    assert all(name in run.words(entry) for entry in index)
    assert index[5]["account"] == "'=1+1"


def test_rows_that_get_no_notice(run):
    bad = {
        customer("2", -1): "negative",
        customer("3", name="株式会社"): "the font has no sign",
        customer("4", language="de"): "language 'de'",
        customer("5", name="long " * 60): "envelope's window",
        customer("8", name="LONG " * 26): "40 in capitals",
        row("6") + ",Customer 6,,,,": "address is blank",
        row("7") + ",,1 Main St,,,": "name is blank",
        customer("1"): "repeated",
    }
    result = run([customer("1"), *bad], "--as", "pdf")
    assert result.status == 1
    assert [entry["account"] for entry in run.table()] == ["1"]
    for reject, reason in zip(run.table("rejects.csv"), bad.values(), strict=True):
        assert reason in reject["reason"]


@pytest.mark.parametrize(
    ("columns", "cells", "address", "warning"),
    [
        ("Account Name,Addr1,Addr2,City,Prov,Postal", "Zed,1 Elm,,York,ON,A1A", "Zed\n1 Elm\nYork ON A1A", ""),
        ("Last Name,First Name,Billing Address,City", "Zed,Al,1 Elm,York", "Al Zed\n1 Elm\nYork", ""),
        ("name,address,city,mailing_address,mailing_city", "Zed,9 Oak,Ayr,1 Elm,York", "Zed\n1 Elm\nYork", ""),
        ("name,address,city,mailing_address", "Zed,9 Oak,Ayr,1 Elm", "Zed\n1 Elm", "no city or postal_code"),
        ("name,Apt,address,city", "Zed,4,1 Elm,York", "Zed\n1 Elm\nYork", "the column Apt is not printed"),
        ("holder,address,city", "Zed,1 Elm,York", "1 Elm\nYork", "no name column"),
        ("name", "Zed", "Zed", "no address column"),
    ],
)
def test_address_columns(run, columns, cells, address, warning):
    run.file.write_text(f"{HEADER},{columns}\n{row('1')},{cells}")
    result = cli(*run.arguments())
    assert docx.Document(run.out / "notices-00001/1.docx").paragraphs[0].text == address
    assert warning in result.err
    assert ("warning" in result.err) == bool(warning)


def test_a_folder_holds_one_run(run):
    run([customer("1"), customer("2")])
    (run.out / "notices-00001/2.docx").unlink()
    assert cli(*run.arguments("--format", "json")).json["resumed"] == 0
    assert cli(*run.arguments("--format", "json")).json["resumed"] == 2
    with FileLock(run.out / ".run/lock"):
        assert "another run is writing" in cli(*run.arguments()).err
    assert "notices of another run" in cli(*run.arguments("--as", "pdf")).err
    assert "notices of another run" in run([customer("1"), customer("2", 5)]).err


def test_a_killed_run_goes_on_with_none_missed_or_doubled(run, tmp_path):
    accounts = [f"{number:04}" for number in range(360)]
    run.write([customer(account, int(account)) for account in accounts])
    options = ("--batch", "3", "--format", "json")
    process = subprocess.Popen([sys.executable, "-m", "tariff_pub", *run.arguments(*options, "--workers", "2")])
    while len(list(run.out.glob("notices-*"))) < 3 and process.poll() is None:
        time.sleep(0.002)
    process.kill()
    process.wait()
    assert 9 <= cli(*run.arguments(*options, "--workers", "2")).json["resumed"] < 360
    assert [entry["account"] for entry in run.table()] == accounts
    resumed, run.out = run.files(), tmp_path / "unbroken"
    cli(*run.arguments(*options, "--workers", "1"))
    assert resumed == run.files()


def test_a_cluster_that_loses_a_worker(run, tmp_path):
    distributed = pytest.importorskip("distributed")
    run.write([customer(f"{number:04}", number) for number in range(120)])
    opened = Library(run.tariffs)
    arguments = (opened, "gas", "A-1", "A-2", run.file)
    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0", "dashboard": False},
    }
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster:
        victim = next(iter(cluster.workers.values()))
        doomed = victim.worker_address

        def lose_a_worker(done, total):
            if done == 8:
                cluster.sync(victim.process.process.kill)

        options = {"format": "pdf", "batch": 4}
        result = personal_notices(
            *arguments, run.out, scheduler=cluster.scheduler_address, progress=lose_a_worker, **options
        )
        assert doomed not in cluster.scheduler.workers
    assert (result.notices, len(run.table())) == (120, 120)
    on_cluster, run.out = run.files(), tmp_path / "local"
    personal_notices(*arguments, run.out, workers=1, **options)
    assert on_cluster == run.files()
