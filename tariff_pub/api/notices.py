"""Customer notices: one for each class, or one for each customer in a file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_pub.api.arguments import EditionName, FilePath
from tariff_pub.compose.notices.bill_message import bill_message
from tariff_pub.compose.notices.class_notices import class_notices as compose_class_notices
from tariff_pub.compose.notices.class_notices import uncompared_classes
from tariff_pub.compose.notices.facts import span_between
from tariff_pub.compose.notices.fitting import PAGES, fits, letterhead_warnings
from tariff_pub.compose.notices.language import language_of, languages_of, translation_warnings
from tariff_pub.compose.notices.notice import NoticeKind
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.publication import Publication
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.model.edition import Edition
from tariff_pub.progress import Progress
from tariff_pub.writers.formats import render

if TYPE_CHECKING:
    from tariff_pub.intake.customers.row_file import RowSource
    from tariff_pub.publish.notice_run.jobs import Done, LetterJob
    from tariff_pub.publish.notice_run.personal import NoticeRun

FORMATS = ("docx", "pdf", "html")
MESSAGE_CHARACTERS = 300
# For each name that `--as` takes: the kind of notice, and how the names of its files end.
_OUTPUTS: dict[str, tuple[NoticeKind, tuple[str, ...]]] = {
    **{name: ("letter", (f".{name}",)) for name in FORMATS},
    "insert": ("insert", ("-insert.pdf", "-insert.docx")),
    "email": ("email", (".eml",)),
    "message": ("message", (".txt",)),
}
_TOO_LONG = {"letter": f" runs to more than {PAGES['letter']} pages", "insert": "-insert runs to more than one page"}
MAX_IN_A_BATCH = 5000


@dataclass(frozen=True, slots=True)
class ClassNotices:
    """The notices that were written."""

    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def class_notices(
    library: Library,
    book: str,
    old: EditionName,
    new: EditionName,
    out: FilePath,
    *,
    schedule: str | None = None,
    formats: Sequence[str] = FORMATS,
    languages: Sequence[str] | None = None,
    characters: int = MESSAGE_CHARACTERS,
    sender: str | None = None,
) -> ClassNotices:
    """Writes a notice for each schedule, zone and service into the folder `out`.

    They are in English, and in French too if the book has its translations. `formats` may also hold insert, email
    and message. An email is from the address `sender`, and a bill message has at most so many `characters`.
    """
    outputs = [_OUTPUTS[_suffix(each, list(_OUTPUTS))[1:]] for each in formats]
    endings = {ending: kind for kind, own in outputs for ending in own}
    if characters < 1:
        raise UsageError("--characters is the most that a bill message may have: 1 or more.")
    templates = Templates(library.root)
    before, after = library.edition(book, old), library.edition(book, new)
    codes = dict.fromkeys(code.lower() for code in languages or languages_of(after.book))
    tongues = [language_of(after.book, templates, code) for code in codes]
    only = None if schedule is None else after.document(schedule).id
    notices = [
        (kind, stem, tree)
        for kind in dict.fromkeys(endings.values())
        for language in tongues
        for stem, tree in compose_class_notices(library, before, after, templates, language, schedule=only, kind=kind)
    ]
    if endings and not notices:
        what = "no class is" if only is None else f"{only} is not a class that is"
        raise TariffError(f"{what} in both {before} and {after}. Compare two editions that offer the same service.")
    files = {
        Path(out, stem + ending): _written(tree, kind, stem + ending, characters, sender)
        for kind, stem, tree in notices
        for ending in endings
        if endings[ending] == kind
    }
    for path, content in files.items():
        write_file(path, content)
    too_long = [
        f"{stem}{_TOO_LONG[kind]}. Shorten the edition's reasons, or edit the notice in Word."
        for kind, stem, tree in notices
        if kind in PAGES and not fits(tree, PAGES[kind])
    ]
    warnings = (
        *before.warnings,
        *after.warnings,
        *_uncompared(before, after, only),
        *too_long,
        *(letterhead_warnings(templates) if any(each.endswith(".docx") for each in endings) else ()),
        *translation_warnings(after.book, tongues),
    )
    return ClassNotices(tuple(files), warnings)


def personal_notices(
    library: Library,
    book: str,
    old: EditionName,
    new: EditionName,
    customers: "RowSource",
    out: FilePath,
    *,
    format: str = "docx",
    batch: int | None = None,
    two_sided: bool = False,
    language: str = "en",
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> "NoticeRun":
    """Writes a notice for each customer into the folder `out`, or goes on with a run that stopped there.

    `language` is for rows that name none. Unless `workers` is 1, call this under `if __name__ == "__main__":`.
    """
    from tariff_pub.intake.customers.reader import open_customers
    from tariff_pub.publish.notice_run.personal import Order, run_notices
    from tariff_pub.publish.notice_run.workers import on_cluster, on_cores

    if batch is not None and not 1 <= batch <= MAX_IN_A_BATCH:
        raise UsageError(f"--batch is the number of notices in a file, from 1 to {MAX_IN_A_BATCH:,}.")
    if two_sided and batch is None:
        raise UsageError("--two-sided pads the notices in a batch. Add --batch.")
    if workers is not None and (workers < 1 or scheduler is not None):
        raise UsageError("--workers is the number of processes on this machine: 1 or more, and not with --scheduler.")
    if scheduler is not None and not scheduler.strip():
        raise UsageError("--scheduler is blank. Give its address, such as tcp://HOST:8786.")

    def work(jobs: "Iterator[LetterJob]") -> "Iterator[Done]":
        return on_cluster(jobs, scheduler) if scheduler else on_cores(jobs, workers)

    templates = Templates(library.root)
    before, after = library.edition(book, old), library.edition(book, new)
    code = language_of(after.book, templates, language.lower()).code
    order = Order(_suffix(format, FORMATS[:2]), batch, code, two_sided)
    span = span_between(library, before, after)
    return run_notices(span, templates, open_customers(customers), Path(out), order, work, progress)


def _written(notice: Publication, kind: NoticeKind, name: str, characters: int, sender: str | None) -> bytes:
    if kind == "message":
        return bill_message(notice, characters, name).encode()
    if kind == "email":
        from tariff_pub.writers.web.email_message import write_email

        return write_email(notice, (sender or "").strip())
    return render(notice, name)


def _uncompared(old: Edition, new: Edition, only: str | None) -> Iterator[str]:
    """One warning for each schedule."""
    classes: dict[str, list[str]] = {}
    for schedule, *offering in uncompared_classes(old, new):
        classes.setdefault(str(schedule), []).append(" ".join(filter(None, offering)))
    for schedule, offerings in classes.items():
        if only in (None, schedule):
            which = f" ({', '.join(offerings)})" if any(offerings) else ""
            yield f"{schedule}{which} is in only one of the editions, and gets no notice."


def _suffix(name: str, allowed: Sequence[str]) -> str:
    if (kind := name.lower().lstrip(".")) not in allowed:
        raise UsageError(f"these notices cannot be written as '{name[:20]}'. Choose from {', '.join(allowed)}.")
    return f".{kind}"
