"""A small book in sheets, and ways to amend it and to read its pages."""

import random
import subprocess
import warnings
from textwrap import dedent

import yaml

import tariff_pub
from tariff_pub.compose.sheets.book_sheets import book_sheets
from tariff_pub.compose.sheets.page import text_of
from tariff_pub.compose.sheets.pieces import pieces_of
from tariff_pub.compose.templates import Templates
from tariff_pub.library.library import Library
from tests.support import BOOK, write_library

WORDS = [
    "gas",
    "meter",
    "customer",
    "company",
    "bill",
    "notice",
    "service",
    "main",
    "pressure",
    "deposit",
    "month",
    "winter",
    "supply",
    "valve",
    "read",
    "due",
]


def prose(seed, count=70):
    chance = random.Random(seed)
    return f"Clause{seed} " + " ".join(chance.choices(WORDS, k=count - 1)) + "."


def terms(*seeds, **texts):
    """Sections s1, s2 and so on. Five fill a sheet."""
    sections = {f"s{n}": {"title": f"Rule {n}", "text": texts.get(f"s{n}", prose(n, 62))} for n in seeds}
    return yaml.safe_dump({"title": "Terms", "sections": sections}, sort_keys=False)


def schedule(code, position, more=""):
    return f"""
code: {code}
title: Service {code}
position: {position}
charges:
  basic: {{label: Customer charge, rate: 10.00, unit: $/month, line: customer}}
  delivery: {{label: Delivery, rate: 5.000, unit: ¢/m³, line: delivery}}
sections:
  rates: {{title: Rates, text: These rates are for service {code}., charges: rest}}
{more}"""


class SmallBook:
    """Title 1, contents 2, checklist 3, terms 4 to 6, and the schedules a and b on 7 and 8."""

    def __init__(self, folder, settings="standard", files=None, approved=True):
        files = {
            "book.yaml": f"{BOOK}sheets: {settings}\n" if settings else BOOK,
            "2024-01-01/terms/terms.yaml": terms(*range(1, 14)),
            "2024-01-01/schedules/a.yaml": schedule("A", 10),
            "2024-01-01/schedules/b.yaml": schedule("B", 20),
            **(files or {}),
        }
        self.root, self.folder, self.count = write_library(folder, files), folder, 1
        if approved:
            self.approve("A-1")

    @property
    def library(self):
        return Library(self.root)

    @property
    def sheets(self):
        return book_sheets(self.library, "gas", Templates(self.root))

    def write(self, name, text):
        path = self.root / "gas" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text), encoding="utf-8")

    def amend(self, keys="", files=None, approved=True, day=None):
        """Adds the order A-2, then A-3 and so on, a year apart."""
        self.count += 1
        day, order = day or f"{2023 + self.count}-01-01", f"A-{self.count}"
        folder = f"{day}-b" if (self.root / "gas" / day).exists() else day
        head = f"format: 1\norder: {order}\nstatus: draft\neffective: {day}\namends: A-{self.count - 1}\n"
        for name, text in {"edition.yaml": head + keys, **(files or {})}.items():
            self.write(f"{folder}/{name}", text)
        if approved:
            self.approve(order)
        return order

    def approve(self, order, **options):
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*left off the sheets")
            return tariff_pub.approve(self.library, "gas", order, **options)

    def record(self, order):
        return self.sheets.record(self.library.entry("gas", order))

    def sheet(self, order, place):
        return next(each for each in self.record(order).sheets if each.place == place)

    def issued(self, order):
        """The number and revision of each sheet that the order issues."""
        return [(each.number, each.revision) for each in self.record(order).sheets if each.order == order]

    def symbols(self, order, place):
        """Each symbol on a sheet, with the first word beside it, or "" on a blank line."""
        words = text_of(self.sheet(order, place))
        return [
            (each.words[0].strip(), each.element.symbol) for each in pieces_of(words.printed) if each.element.symbol
        ]

    def notes(self, order, place):
        return [" ".join(" ".join(each.words).split()) for each in pieces_of(text_of(self.sheet(order, place)).notes)]

    def handbook(self, order, name="out.pdf", **options):
        return tariff_pub.write_handbook(self.library, "gas", order, self.folder / name, **options)

    def faults(self):
        return [each.message for each in tariff_pub.check(self.library) if "left off" not in each.message]


def pages(pdf):
    """The words of each page."""
    words = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True, text=True).stdout
    return [" ".join(page.split()) for page in words.split("\f")[:-1]]
