"""A job is a few hundred letters with all that it takes to write them, so any process on any machine can."""

import hashlib
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.personal import BLANK, Filler, Letter, filler
from tariff_pub.doctree.publication import Publication
from tariff_pub.intake.files import safe_name
from tariff_pub.writers.archive import pack
from tariff_pub.writers.docx.writer import docx_members
from tariff_pub.writers.escaping import escape, printable
from tariff_pub.writers.formats import render
from tariff_pub.writers.pdf.writer import write_pdf_pages

PREFIX = "notices-"
_LINE_BREAK = '</w:t><w:br/><w:t xml:space="preserve">'
Entry = tuple[str, str, int | None, int | None]  # account, file, first page, pages


@dataclass(frozen=True, slots=True)
class Job:
    """Each letter comes with its form. A batch is one file; any other job is a folder with a file for each letter."""

    number: int
    suffix: str
    batched: bool
    language: str
    letters: tuple[tuple[Publication, Letter], ...]

    @property
    def name(self) -> str:
        return f"{PREFIX}{self.number:05}{self.suffix if self.batched else ''}"


@dataclass(frozen=True, slots=True)
class Done:
    """`files` are by their paths from the run's folder."""

    name: str
    files: dict[str, bytes]
    index: list[Entry]


def write_job(job: Job) -> Done:
    language = Language(job.language)
    forms = {id(form): form for form, _ in job.letters}
    stencils = {key: _stencil(form) for key, form in forms.items()}
    letters = [(stencils[id(form)], letter.entries(language)) for form, letter in job.letters]
    accounts = [letter.account for _, letter in job.letters]
    if job.batched:
        return _batch(job, accounts, [stencil.tree(entries) for stencil, entries in letters])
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
    """The account itself if it is plain. Any other gets a digest too, so that no two share a file on any system."""
    if re.fullmatch(r"[0-9A-Z-]+", account) and safe_name(account) == account:
        return account
    return f"{safe_name(account)}_{hashlib.sha256(account.encode()).hexdigest()[:16]}"


def _batch(job: Job, accounts: list[str], notices: list[Publication]) -> Done:
    batch = replace(notices[0], parts=tuple(part for notice in notices for part in notice.parts))
    if job.suffix == ".docx":  # Word settles the page breaks only when it opens the file
        return Done(job.name, {job.name: render(batch, job.name)}, [(each, job.name, None, None) for each in accounts])
    content, counts = write_pdf_pages(batch)
    done, first = Done(job.name, {job.name: content}, []), 1
    for account, pages in zip(accounts, counts, strict=True):
        done.index.append((account, job.name, first, pages))
        first += pages
    return done


class _Stencil:
    """A form made ready to fill in: as a tree, or as Word's XML written once."""

    def __init__(self, form: Publication) -> None:
        self.form = form
        self._fill: Filler | None = None
        self._members: dict[str, bytes | list[str]] = {}

    def tree(self, entries: list[str]) -> Publication:
        self._fill = self._fill or filler(self.form) or (lambda _: self.form)
        notice: Publication = self._fill([printable(entry) for entry in entries[:2]] + entries[2:])
        return notice

    def docx(self, entries: list[str]) -> bytes:
        if not self._members:
            members = docx_members(self.form)
            self._members = {name: _cut(name, content) for name, content in members.items()}
        safe = [escape(entries[0]).replace("\n", _LINE_BREAK), escape(entries[1]), *entries[2:]]
        return pack({name: _joined(pieces, safe) for name, pieces in self._members.items()})


def _cut(name: str, content: bytes) -> bytes | list[str]:
    return BLANK.split(content.decode()) if name.endswith(".xml") and "\ue002".encode() in content else content


def _joined(pieces: bytes | list[str], entries: list[str]) -> bytes:
    if isinstance(pieces, bytes):
        return pieces
    return "".join([entries[int(piece)] if at % 2 else piece for at, piece in enumerate(pieces)]).encode()


_stencil = lru_cache(maxsize=256)(_Stencil)
