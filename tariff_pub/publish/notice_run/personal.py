"""A run of personal notices, from the customer file to the index."""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from tariff_pub.compose.notices.facts import CoveredEditions
from tariff_pub.compose.notices.fitting import letterhead_warnings
from tariff_pub.compose.notices.language import translation_warnings
from tariff_pub.compose.notices.personal import Letter
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.publication import Publication
from tariff_pub.intake.customers.addresses import address_warnings
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.customers.reader import CustomerFile
from tariff_pub.intake.customers.writer import refuse_overwriting, rejects_writer
from tariff_pub.library.read.translations import FOLDER
from tariff_pub.progress import Progress
from tariff_pub.publish.notice_run.jobs import Done, LetterJob
from tariff_pub.publish.notice_run.letters import Letters
from tariff_pub.publish.notice_run.run_record import INDEX, REJECTS, RunRecord, open_run_record

FILES_IN_A_FOLDER = 250


@dataclass(frozen=True, slots=True)
class NoticeRun:
    """What came of a run of personal notices.

    `rows` and `rejected` count the rows of the file. `resumed` of the notices were there from an earlier attempt.
    """

    rows: int
    notices: int
    resumed: int
    rejected: int
    index: Path
    rejects: Path | None
    warnings: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Order:
    """What to write. `batch` is the number of notices in a file, or None for a file each."""

    suffix: str
    batch: int | None
    language: str
    two_sided: bool = False


class _Queue:
    """Cuts the letters into jobs, the same way on every attempt, and passes over those that are finished."""

    def __init__(self, order: Order, record: RunRecord) -> None:
        self.order, self.record = order, record
        self.names: list[str] = []
        self.rows = self.rejected = self.resumed = 0

    def jobs(self, customers: CustomerFile, letters: Letters, reject: Callable[[Chunk], None]) -> Iterator[LetterJob]:
        """The jobs still to do. Rows that get no letter go to `reject`."""
        waiting: dict[str, list[tuple[Publication, Letter]]] = defaultdict(list)  # a file has one language
        currency = letters.span.new.book.currency
        for chunk in customers.chunks():
            for language, form, letter in letters.of(chunk):
                waiting[language].append((form, letter))
                if len(waiting[language]) == (self.order.batch or FILES_IN_A_FOLDER):
                    yield from self._job(language, waiting.pop(language), currency)
            reject(read := chunk.as_read())
            self.rows += len(read.rows)
            self.rejected += len(read.reasons)
        for language, rest in waiting.items():
            yield from self._job(language, rest, currency)

    def _job(self, language: str, letters: list[tuple[Publication, Letter]], currency: str) -> Iterator[LetterJob]:
        order, number = self.order, len(self.names) + 1
        job = LetterJob(number, order.suffix, bool(order.batch), language, tuple(letters), currency, order.two_sided)
        self.names.append(job.name)
        if self.record.has(job.name):
            self.resumed += len(letters)
        else:
            yield job


def run_notices(
    span: CoveredEditions,
    templates: Templates,
    customers: CustomerFile,
    folder: Path,
    order: Order,
    work: Callable[[Iterator[LetterJob]], Iterator[Done]],
    progress: Progress | None,
) -> NoticeRun:
    """Writes a notice for each customer, going on from any earlier attempt. `work` gets the jobs written."""
    refuse_overwriting(customers.file.path, folder / INDEX, folder / REJECTS)
    letters, written = Letters(span, templates, order.language, order.suffix), 0
    with open_run_record(folder, _fingerprint(span, templates, customers.file.digest(), order)) as record:
        queue = _Queue(order, record)
        with rejects_writer(folder / REJECTS, customers.file.headings) as reject:
            for done in work(queue.jobs(customers, letters, reject)):
                record.keep(done)
                written += len(done.index)
                if progress:
                    progress(
                        written + queue.resumed + queue.rejected, None if customers.is_long else customers.file.rows
                    )
        record.write_index(queue.names)
    warnings = letters.pricer.column_warnings(customers.headings) + list(letters.pricer.warnings)
    warnings += translation_warnings(span.new.book, letters.languages.values())
    warnings += address_warnings(customers.headings, customers.file.name) + customers.file.warnings
    warnings += letterhead_warnings(templates) if order.suffix == ".docx" else []
    rejects = folder / REJECTS if queue.rejected else None
    notices = written + queue.resumed
    return NoticeRun(queue.rows, notices, queue.resumed, queue.rejected, folder / INDEX, rejects, tuple(warnings))


def _fingerprint(span: CoveredEditions, templates: Templates, customers: bytes, order: Order) -> str:
    book, style = span.new.book, templates.style
    editions = book.editions[: book.editions.index(span.new.entry) + 1]
    folders = [book.folder / name for name in (FOLDER, *(entry.name for entry in editions))]
    files = [book.folder / "book.yaml", *(path for each in folders for path in sorted(each.rglob("*.y*ml")))]
    files += [path for each in templates.folders for path in sorted(each.glob("notice/[!.]*")) if path.is_file()]
    program = version("tariff-pub")  # another may reject other rows, and so cut the jobs elsewhere
    digest = hashlib.sha256(repr((program, span.old.entry.order, span.new.entry.order, order, style)).encode())
    digest.update(customers)
    for path in files:
        with path.open("rb") as stream:
            digest.update(hashlib.file_digest(stream, "sha256").digest())
    return digest.hexdigest()
