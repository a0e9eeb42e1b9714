"""Each kind of PDF, Word and Excel file that we write, from small libraries. `.ci/files/check` validates them."""

from contextlib import chdir

import docx

from tariff_pub.writers.formats import render
from tests.filings import small as filings
from tests.filings.test_filing import OUTSIDE, outside_pdf
from tests.sheets.small import SmallBook, prose, terms
from tests.support import cli
from tests.writers.specimen import png, specimen

CUSTOMERS = (
    "account,name,address,language,schedule,zone,service,jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec\n"
    f"1,Example Home,1 Main St,en,1,north,sales{',100' * 12}\n"
    f"2,Café Exemple,2 rue Principale,fr,1,north,sales{',250' * 12}\n"
)
BILLS = "account,schedule,zone,service,from,to,volume,total\n1,1,north,sales,2024-01-05,2024-02-04,385,172.31\n"
SOURCE = "# Home Service - Rate RS\n\nEffective January 1, 2025\n\nCustomer charge: $16.25 per month\n\nPipe: $4.10\n"


def quarter(folder):
    """A book with a quarter's draft and its filing, files of customers and bills, and a tariff to import."""
    tariffs = filings.library(folder, {"filing.yaml": OUTSIDE, "tolls.pdf": outside_pdf()})
    assert cli("adjust", "gas", "2024-04-01", "--write", "--tariffs", tariffs).status == 0
    (folder / "customers.csv").write_text(CUSTOMERS, encoding="utf-8")
    (folder / "bills.csv").write_text(BILLS, encoding="utf-8")
    (folder / "homes.md").write_text(SOURCE, encoding="utf-8")


def letterhead(folder):
    quarter(folder)
    (folder / "templates").mkdir()
    (folder / "templates/logo.png").write_bytes(png())
    (folder / "templates/style.yaml").write_text("letterhead: paper.docx\nlogo: logo.png\n", encoding="utf-8")
    paper = docx.Document()
    paper.sections[0].header.paragraphs[0].add_run("Example Gas").add_picture(str(folder / "templates/logo.png"))
    paper.save(folder / "templates/paper.docx")


def sheets(folder):
    revised = terms(*range(1, 14), s2=prose(99, 200))  # long enough to move text to a new sheet
    SmallBook(folder).amend("changes: {a.delivery: 6.000}\n", {"terms/terms.yaml": revised})


def every_block(folder):
    for suffix in ("pdf", "docx", "xlsx"):
        (folder / f"specimen.{suffix}").write_bytes(render(specimen(), f"specimen.{suffix}"))


NOTICE = "notice gas A-1 A-2 --out {0} --as {0}"
# A kind of file: the library that it is made from, the command with {0} for a format, and its formats.
KINDS = {
    "handbook": (quarter, "handbook gas --on A-2 --out a.{0}", "pdf docx"),
    "schedule": (quarter, "handbook gas 1 --on A-2 --out a.{0}", "pdf docx"),
    "redline": (quarter, "handbook gas --on A-2 --since A-1 --out a.{0}", "pdf docx"),
    "changes": (quarter, "diff gas A-1 A-2 --out a.{0}", "pdf docx xlsx"),
    "class notice": (quarter, NOTICE, "pdf docx"),
    "bill insert": (quarter, "notice gas A-1 A-2 --out out --as insert", "pdf docx"),
    "personal notice": (quarter, NOTICE + " --customers customers.csv --workers 1", "pdf docx"),
    "print batch": (quarter, NOTICE + " --customers customers.csv --workers 1 --batch 9", "pdf docx"),
    "notice on a letterhead": (letterhead, NOTICE, "pdf docx"),
    "batch on a letterhead": (letterhead, NOTICE + " --customers customers.csv --workers 1 --batch 9", "docx"),
    "bill comparisons": (quarter, "impact gas A-1 A-2 --out a.{0}", "pdf docx xlsx"),
    "impact report": (quarter, "impact gas A-1 A-2 --customers customers.csv --out a.xlsx", "pdf docx xlsx"),
    "filing": (quarter, "filing A-2 --out out", "pdf docx xlsx"),
    "filing on a letterhead": (letterhead, "filing A-2 --out out", "docx"),
    "rate sheet": (quarter, "rates gas --on A-1 --format {0} --out a.{0}", "xlsx"),
    "input workbook": (quarter, "adjust gas 2024-07-01 --prepare --workbook", "xlsx"),
    "worksheets": (quarter, "adjust gas 2024-04-01 --out out", "pdf xlsx"),
    "import review": (quarter, "import text homes.md --book {0} --review a.{0}", "pdf docx xlsx"),
    "numbered sheets": (sheets, "handbook gas --on A-2 --out a.{0}", "pdf docx"),
    "revised sheets": (sheets, "handbook gas --on A-2 --since A-1 --changed-only --out a.{0}", "pdf docx"),
    "audit report": (quarter, "audit gas --bills bills.csv --out a.xlsx", "pdf docx xlsx"),
    "every block": (every_block, "", "pdf docx xlsx"),
}


def write_kind(kind, folder):
    """Writes one kind in an empty folder, and gives its files."""
    set_up, command, formats = KINDS[kind]
    set_up(folder)
    inputs = set(folder.rglob("*")) if command else set()
    with chdir(folder):
        for line in sorted({command.format(each) for each in formats.split()} - {""}):
            result = cli(*line.split())
            finds_differences = line.startswith("audit")
            assert result.status == (1 if finds_differences else 0), f"{line}: {result.err}"
    written = sorted(path for path in set(folder.rglob("*")) - inputs if path.suffix in (".pdf", ".docx", ".xlsx"))
    assert {path.suffix[1:] for path in written} >= set(formats.split())
    return written
