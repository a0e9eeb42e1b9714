"""A small book, and a Word file of it that tests edit as a person would."""

import re
from copy import deepcopy
from itertools import pairwise

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

from tariff_pub import Library, amend, write_handbook
from tests.support import write_library

RATE_1 = """
# Reviewed each spring.
code: "1"
title: Residential service
source: Order A-1, page 3
riders: [supply]
figures:
  largest: {label: Largest annual volume, value: 50000, unit: m³}
charges:
  monthly: {label: Monthly charge, rate: 23.98, unit: $/month, line: customer, note: Billed *every* month.}  # fixed
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 100, rate: 6.4875}
      - {next: 150, rate: 6.1751}
      - {over: 250, rate: 5.3686}
  storage: {label: Storage charge, unit: ¢/m³, line: other, rate: 0.9025}
  overrun: {label: Overrun charge, unit: ¢/m³, formula: "delivery[1] + storage"}
sections:
  # Counsel's wording of 2019.
  availability:
    number: "1"
    title: Availability  # do not shorten
    text: Open to homes that use at most {{ largest }} a year. Gas is priced under {{ supply }}.
  rates: {number: "2", title: Rates, charges: [rest, supply.commodity]}
  payment:
    number: "3"
    title: Payment
    text: |
      A bill may be **paid**
      in the customer's own way:

      1. by cheque
      2. at a *bank*, for {{ monthly }}
         - in cash
         - by card

      | Days late | Charge |
      |:--|--:|
      | Up to 30 | 1.5% |
      | More | {{ storage }} |
    sections:
      # Added after the hearing.
      deposit: {number: (a), text: A deposit is held for 12 months.}
      refund: {number: (b), text: "Refunds follow [the guide](https://example.com/guide)."}
  late: {number: "4", include: common.late}
  meters:
    title: Meters
    text: |
      Meters are read monthly.

      ```formula
      V_{billed} = V × {{ storage | number }}
      ```
"""
RATE_2 = """
code: "2"
title: Contract service
riders: [supply]
charges:
  delivery: {label: Delivery, unit: ¢/m³, line: delivery, by: zone, rate: {north: 1.4848, south: 2.0000}}
  demand: {label: Demand charge, unit: $/month, line: customer, rate: 1200.00}
  balancing: {label: Balancing, unit: ¢/m³, line: other, by: zone, rate: {north: 0.1000, south: nil}}
sections:
  term: {title: Term, text: A contract runs for one year.}
  gas: {title: Gas, charges: supply.commodity}
  late: {include: common.late, text: Contract customers are also sent a notice.}
"""
COMMON = """
title: Common clauses
figures:
  interest: {label: Interest, value: 1.5, unit: '%'}
sections:
  late:
    title: Late payment
    text: Overdue amounts bear interest of {{ interest }} a month.
    sections:
      waiver: {number: (i), text: The company may waive it once.}
"""
SUPPLY = """
code: C
title: Gas supply
charges:
  commodity: {label: Gas supply charge, unit: ¢/m³, line: gas, rate: 12.1436}
"""
GLOSSARY = """
title: Glossary
glossary: true
sections:
  day: {title: Day, text: Twenty-four hours from ten in the morning.}
  year: {title: Year, text: Twelve months in a row.}
"""
SECOND = """
format: 1
order: A-2
status: approved
effective: 2024-04-01
amends: A-1
changes:
  rate_1.delivery[2]: 6.0000
  rate_1.expires: 2030-12-31
wording:
  rate_1.deposit: A deposit is held for 18 months.
"""
FILES = {
    "2024-01-01/schedules/rate_1.yaml": RATE_1,
    "2024-01-01/schedules/rate_2.yaml": RATE_2,
    "2024-01-01/clauses/common.yaml": COMMON,
    "2024-01-01/riders/supply.yaml": SUPPLY,
    "2024-01-01/terms/glossary.yaml": GLOSSARY,
    "2024-04-01/edition.yaml": SECOND,
}
W = nsdecls("w")
BY = 'w:id="1" w:author="Counsel"'


def xml(markup):
    return parse_xml(re.sub(r"^<[\w:]+", rf"\g<0> {W}", markup))


def words_in(element):
    return "".join(each.text or "" for each in element.iter(qn("w:t"))).replace("\xa0", " ")


def run(words, like=None):
    made = xml('<w:r><w:t xml:space="preserve"/></w:r>')
    made[0].text = words
    if like is not None and like.find(qn("w:rPr")) is not None:
        made.insert(0, deepcopy(like.find(qn("w:rPr"))))
    return made


class Word:
    """A handbook, or one schedule, open for editing. With `tracked`, edits are made as tracked changes."""

    def __init__(self, folder, schedule=None, on="A-2", tracked=False, files=FILES):
        self.root = write_library(folder, files)
        self.path, self.tracked, self.schedule = folder / "edited.docx", tracked, schedule
        self.draft_folder = self.root / "gas" / "2024-07-01"
        self.reopen(on)

    def reopen(self, on):
        write_handbook(Library(self.root), "gas", on, self.path, schedule=self.schedule)
        self.file = docx.Document(self.path)
        self.body = self.file.element.body

    def find(self, words, nth=0):
        paragraphs = [each for each in self.body.iter(qn("w:p")) if not (each.style or "").startswith("TOC")]
        exact = [each for each in paragraphs if words_in(each) == words]
        return (exact or [each for each in paragraphs if words in words_in(each)])[nth]

    def runs_of(self, paragraph, start, stop):
        """The runs that hold just those characters, split off from their neighbours."""
        inside, at = [], 0
        for each in [each for each in paragraph.iter(qn("w:r")) if words_in(each)]:
            whole = "".join(t.text or "" for t in each.iter(qn("w:t")))
            cuts = [0, *(min(max(cut - at, 0), len(whole)) for cut in (start, stop)), len(whole)]
            at += len(whole)
            if cuts[1] < cuts[2]:
                pieces = [run(whole[a:b], each) for a, b in pairwise(cuts)]
                for piece in filter(words_in, pieces):
                    each.addprevious(piece)
                each.getparent().remove(each)
                inside.append(pieces[1])
        return inside

    def type(self, old, new, within=None, nth=0):
        paragraph = self.find(within or old, nth)
        start = words_in(paragraph).index(old)
        self.type_at(paragraph, start, start + len(old), new)

    def type_at(self, paragraph, start, stop, new):
        runs = self.runs_of(paragraph, start, stop)
        runs[0].addprevious(self.inserted(run(new, runs[0])))
        for each in runs:
            self.remove_run(each)

    def format(self, words, setting, within=None):
        paragraph = self.find(within or words)
        start = words_in(paragraph).index(words)
        for each in self.runs_of(paragraph, start, start + len(words)):
            each.get_or_add_rPr().append(xml(setting))

    def inserted(self, made, tag="ins"):
        if not self.tracked:
            return made
        wrapper = xml(f"<w:{tag} {BY}/>")
        wrapper.append(made)
        return wrapper

    def remove_run(self, each, tag="del"):
        if not self.tracked:
            each.getparent().remove(each)
            return
        each.addprevious(wrapper := xml(f"<w:{tag} {BY}/>"))
        wrapper.append(each)
        for text in list(each.iter(qn("w:t"))):
            text.tag = qn("w:delText")

    def mark(self, paragraph, tag):
        paragraph.get_or_add_pPr().append(xml(f"<w:rPr><w:{tag} {BY}/></w:rPr>"))

    def add(self, after, words, style="BodyText", lead_in=""):
        """A new paragraph. With no style it takes the settings of the one before, as it would on pressing Enter."""
        after = self.find(after) if isinstance(after, str) else after
        made = xml(f'<w:p><w:pPr><w:pStyle w:val="{style}"/></w:pPr></w:p>')
        if style is None:
            made.replace(made[0], deepcopy(after.pPr))
        if lead_in:
            made.append(self.inserted(run(lead_in, xml("<w:r><w:rPr><w:b/></w:rPr></w:r>"))))
        made.append(self.inserted(run(words)))
        after.addnext(made)
        return made

    def delete(self, *paragraphs, tag="del"):
        for paragraph in [self.find(each) if isinstance(each, str) else each for each in paragraphs]:
            if not self.tracked:
                paragraph.getparent().remove(paragraph)
                continue
            for each in [each for each in paragraph.iter(qn("w:r")) if words_in(each)]:
                self.remove_run(each, tag)
            self.mark(paragraph, tag)

    def move(self, paragraphs, after):
        after = self.find(after) if isinstance(after, str) else after
        for paragraph in [self.find(each) if isinstance(each, str) else each for each in paragraphs]:
            copy = deepcopy(paragraph)
            for each in list(copy.iter(qn("w:bookmarkStart"), qn("w:bookmarkEnd"))):
                each.getparent().remove(each)
            for each in list(copy.iter(qn("w:r"))):
                each.addprevious(self.inserted(deepcopy(each), "moveTo"))
                each.getparent().remove(each)
            after.addnext(copy)
            after = copy
            self.delete(paragraph, tag="moveFrom")

    def amend(self, **options):
        self.file.save(self.path)
        return amend(Library(self.root), "gas", "2024-07-01", "A-3", wording=self.path, **options)

    def drafted(self, name="edition.yaml"):
        return (self.draft_folder / name).read_text(encoding="utf-8")

    def files(self):
        return sorted(path.name for path in self.draft_folder.rglob("*.yaml"))

    def edition(self):
        return Library(self.root).edition("gas", "A-3")
