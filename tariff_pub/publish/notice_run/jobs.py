"""A job is a few hundred letters with all that it takes to write them, so any process on any machine can."""

import hashlib
import re
from dataclasses import dataclass, replace
from itertools import accumulate

from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.personal import Letter
from tariff_pub.doctree.publication import Publication
from tariff_pub.intake.files import safe_name
from tariff_pub.writers.docx.writer import write_docx
from tariff_pub.writers.pdf.print_batch import write_print_batch
from tariff_pub.writers.pdf.writer import write_pdf_pages
from tariff_pub.writers.stencil import Stencil, stencil_of

PREFIX = "notices-"
LetterEntry = tuple[str, str, int | None, int | None]  # account, file, first page, pages


@dataclass(frozen=True, slots=True)
class LetterJob:
    """The letters that one worker writes at a time.

    Each letter comes with its form. A batch is one file; any other job is a folder with a file for each letter.
    """

    number: int
    suffix: str
    batched: bool
    language: str
    letters: tuple[tuple[Publication, Letter], ...]
    currency: str = "CAD"
    two_sided: bool = False

    def __post_init__(self) -> None:
        if self.suffix not in (".docx", ".pdf"):
            raise ValueError(f"personal notices cannot be written as {self.suffix}")

    @property
    def name(self) -> str:
        """The name of the job's file or folder."""
        return f"{PREFIX}{self.number:05}{self.suffix if self.batched else ''}"


@dataclass(frozen=True, slots=True)
class Done:
    """A finished job's files, and its lines of the index. `files` are by their paths from the run's folder."""

    name: str
    files: dict[str, bytes]
    index: list[LetterEntry]


def write_job(job: LetterJob) -> Done:
    """Writes a job's letters in memory. This is what runs on a worker."""
    language = Language(job.language, currency=job.currency)
    forms = {id(form): form for form, _ in job.letters}
    stencils = {key: stencil_of(form) for key, form in forms.items()}
    letters = [(stencils[id(form)], letter.entries(language)) for form, letter in job.letters]
    accounts = [letter.account for _, letter in job.letters]
    if job.batched:
        return _batch(job, accounts, letters)
    done = Done(job.name, {}, [])
    for account, (stencil, entries) in zip(accounts, letters, strict=True):
        file = f"{job.name}/{file_stem(account)}{job.suffix}"
        if job.suffix == ".docx":
            done.files[file] = stencil.docx(entries)
            done.index.append((account, file, None, None))
        else:
            done.files[file], pages = write_pdf_pages(stencil.tree(entries))
            done.index.append((account, file, 1, pages[0]))
    return done


def file_stem(account: str) -> str:
    """The name of an account's file, without a suffix.

    The account itself if it is plain. Any other gets a digest too, so that no two share a file on any system.
    """
    if re.fullmatch(r"[0-9A-Z-]+", account) and safe_name(account) == account:
        return account
    return f"{safe_name(account)}_{hashlib.sha256(account.encode()).hexdigest()[:16]}"


def _batch(job: LetterJob, accounts: list[str], letters: list[tuple[Stencil, list[str]]]) -> Done:
    if job.suffix == ".docx":  # Word settles the page breaks only when it opens the file
        parts = tuple(stencil.tree(entries).parts[0] for stencil, entries in letters)
        # A Word file has one size of type, and all of the letters fit in the smallest.
        form = min((stencil.form for stencil, _ in letters), key=lambda form: form.style.font_size)
        content = write_docx(replace(form, title=job.name, parts=parts, two_sided=job.two_sided))
        return Done(job.name, {job.name: content}, [(account, job.name, None, None) for account in accounts])
    content, counts = write_print_batch(letters, job.name, job.two_sided)
    firsts = accumulate((count + count % 2 if job.two_sided else count for count in counts[:-1]), initial=1)
    index: list[LetterEntry] = [
        (each, job.name, *place) for each, place in zip(accounts, zip(firsts, counts, strict=True), strict=True)
    ]
    return Done(job.name, {job.name: content}, index)
