"""The impact of a rate change on every customer in a file."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from tariff_pub.api.arguments import Amount, EditionName, FilePath
from tariff_pub.calc.bulk.population import Pricer
from tariff_pub.calc.bulk.spread import CustomerImpacts
from tariff_pub.compose.notices.impact_report import compose_impact_report
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.intake.customers.reader import open_customers
from tariff_pub.intake.customers.row_file import RowSource
from tariff_pub.intake.customers.writer import refuse_overwriting
from tariff_pub.intake.files import write_file
from tariff_pub.intake.values.numbers import parse_number
from tariff_pub.library.library import Library
from tariff_pub.progress import Progress
from tariff_pub.publish.notice_run.impacts import run_impacts
from tariff_pub.publish.tables import SUFFIXES
from tariff_pub.writers.formats import render, suffix_of

DEFAULT_THRESHOLD = 10


def customer_impacts(
    library: Library,
    book: str,
    old: EditionName,
    new: EditionName,
    customers: "RowSource",
    out: FilePath,
    *,
    threshold: Amount = DEFAULT_THRESHOLD,
    progress: Progress | None = None,
) -> CustomerImpacts:
    """Writes each customer's result to `out` (.csv, .xlsx or .parquet), with the report and any rejects beside it.

    `customers` is a file or a DataFrame. `threshold` is in percent.
    `progress` is called with the rows done and, if it is known, their number.
    """
    results = Path(out)
    suffix_of(results, SUFFIXES)
    limit, templates, file = _percent(str(threshold)), Templates(library.root), open_customers(customers)
    refuse_overwriting(file.file.path, results, rejects_path(results))
    before, after = (library.edition(book, name) for name in (old, new))
    summary = run_impacts(Pricer(before, after), file, results, rejects_path(results), limit, progress)
    # The report is for the regulator, so it quotes no customer's name; and a sheet's may be in any alphabet.
    notes = [note.encode("cp1252", "backslashreplace").decode("cp1252") for note in file.file.notes]
    notes += [warning for warning in summary.warnings if warning not in file.file.warnings]
    report = compose_impact_report(before, after, replace(summary, warnings=tuple(notes)), templates)
    for path in report_paths(results):
        write_file(path, render(report, path))
    return summary


def rejects_path(out: Path) -> Path:
    """Where the rows that could not be priced go, beside the results."""
    return out.with_name(f"{out.stem}-rejects.csv")


def report_paths(out: Path) -> list[Path]:
    """Where the report goes, as PDF and as DOCX."""
    return [out.with_name(f"{out.stem}-report{suffix}") for suffix in (".pdf", ".docx")]


def _percent(text: str) -> Decimal:
    try:
        percent = parse_number(text.strip().removesuffix("%"))
    except TariffError as error:
        raise UsageError(f"--threshold: {error}") from None
    if percent < 0:
        raise UsageError("--threshold is a rise in percent, such as 10. Give zero or more.")
    return percent
