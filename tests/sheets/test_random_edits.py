"""Long runs of random edits, and what must hold of the sheets after each."""

import os
import random
import shutil

import pytest
import yaml

import tariff_pub
from tariff_pub.compose.handbook.document_blocks import compose_document
from tariff_pub.compose.sheets.page import frame_of, text_of
from tariff_pub.compose.sheets.pieces import pieces_of
from tariff_pub.compose.sheets.publication import compose_sheets
from tariff_pub.doctree.blocks import Table, elements, texts
from tariff_pub.doctree.publication import Publication
from tariff_pub.model.sheet_numbers import precedes
from tariff_pub.writers.pdf.layout import lay_out
from tests.sheets.small import SmallBook, prose

SCHEMES = ["washington", "michigan", "california", "{scheme: new_york, inserts: letter}"]
RUNS, EDITIONS = int(os.environ.get("SHEET_RUNS", len(SCHEMES))), 10


class Editor:
    """Edits documents as an analyst might, and sometimes far more."""

    def __init__(self, seed):
        self.chance, self.made = random.Random(seed), 0
        self.documents = {}
        for _ in range(3):
            self.add_document()

    def fresh(self):
        self.made += 1
        return self.made

    def paragraph(self):
        seed, kind = self.fresh(), self.chance.random()
        if kind < 0.15:
            return "\n".join(f"{'  ' * (n % 3 == 2)}- {prose(f'{seed}i{n}', 15)}" for n in range(7))
        if kind < 0.2:
            return "The same words may stand in several places."
        return prose(seed, 800 if kind > 0.95 else self.chance.randint(20, 160))

    def section(self):
        return {"title": f"Part {self.fresh()}", "text": [self.paragraph() for _ in range(self.chance.randint(1, 3))]}

    def add_document(self):
        self.documents[f"d{self.fresh()}"] = {
            "position": self.chance.randint(1, 999),
            "rates": {f"c{self.fresh()}": 100 for _ in range(self.chance.choice([2, 4, 45]))},
            "sections": {f"s{self.fresh()}": self.section() for _ in range(self.chance.randint(1, 4))},
        }

    def edit(self):
        chance = self.chance
        name = chance.choice(list(self.documents))
        document = self.documents[name]
        sections, rates = document["sections"], document["rates"]
        key = chance.choice(list(sections))
        text = sections[key]["text"]
        at = chance.randrange(len(text))
        words = text[at].split(" ")
        word = chance.randint(1, len(words))
        match chance.randrange(13):
            case 0 | 1:
                rates[chance.choice(list(rates))] += chance.choice([-3, 7])
            case 2:
                rates.update({f"c{self.fresh()}": 50 for _ in range(chance.choice([1, 12]))})
            case 3 if len(rates) > 1:
                del rates[chance.choice(list(rates))]
            case 4 | 5:
                text[at : at + chance.randrange(2)] = [self.paragraph() for _ in range(chance.randint(1, 4))]
            case 6:
                text[at] = " ".join([*words[:word], prose(self.fresh(), chance.choice([2, 200])), *words[word:]])
            case 7 if "\n" not in text[at]:
                text[at] = " ".join(words[:word] + words[word + chance.choice([3, 300]) :])
            case 8 if len(sections) > 1:
                del sections[key]
            case 9:
                moved = sections.pop(key) if len(sections) > 1 else self.section()
                chance.choice(list(self.documents.values()))["sections"][f"s{self.fresh()}"] = moved
            case 10 if len(self.documents) < 5:
                self.add_document()
            case 11 if len(self.documents) > 2:
                del self.documents[name]
            case 12:
                document["position"] = chance.randint(1, 999)

    def files(self):
        return {f"schedules/{name}.yaml": self.typed(name, each) for name, each in self.documents.items()}

    def typed(self, name, document):
        charges = {
            key: {"label": f"Charge {key}", "rate": rate, "unit": "$/month", "line": "customer"}
            for key, rate in document["rates"].items()
        }
        sections = {key: each | {"text": "\n\n".join(each["text"])} for key, each in document["sections"].items()}
        sections = {"rates": {"title": "Rates", "charges": "rest"}, **sections}
        typed = {"code": name.upper(), "title": "Service", "position": document["position"]}
        return yaml.safe_dump(typed | {"charges": charges, "sections": sections}, sort_keys=False, width=10**6)


def words_of(blocks, without=None):
    """Every word but those of tables' heads, which each sheet repeats."""
    heads = [id(row) for block in blocks if isinstance(block, Table) for row in block.head]
    lines = (runs for each in elements(blocks) if id(each) not in heads for runs in texts(each))
    return [
        word for runs in lines for word in "".join(r.text for r in runs if not without or r.change != without).split()
    ]


@pytest.mark.parametrize("seed", range(RUNS))
def test_sheets_hold_the_whole_text_and_only_what_changes_is_revised(tmp_path, seed):
    editor = Editor(seed)
    book = SmallBook(tmp_path, SCHEMES[seed % len(SCHEMES)], approved=False)
    for folder in ("terms", "schedules"):
        shutil.rmtree(book.root / "gas" / "2024-01-01" / folder)
    for name, text in editor.files().items():
        book.write(f"2024-01-01/{name}", text)
    order, issued, before, old, parts, gone = "A-1", {}, {}, None, {}, set()
    for _ in range(EDITIONS):
        book.approve(order, reseal="Corrected")
        sheets = book.sheets
        edition = sheets.library.edition("gas", order)
        record = sheets.record(edition.entry)

        if sheets.scheme.withdrawn_filing == "spent":
            issued |= {(sheet.number, sheet.revision): None for each in sheets.withdrawn for sheet in each.sheets}

        # The whole text, once and in order.
        held = [each for each in record.sheets if not each.reserved and each.document in edition.documents]
        whole = [
            (document.id, word)
            for document in edition.printed
            for word in words_of(compose_document(edition, document, sheets.templates).blocks)
        ]
        assert [(each.document, word) for each in held for word in words_of(text_of(each).blocks)] == whole
        assert all(each in held or each.reserved or each.document.startswith("front-") for each in record.sheets)
        assert all(map(precedes, (each.place for each in record.sheets), (each.place for each in record.sheets[1:])))
        listed = [each for each in record.sheets if each.document == "front-checklist"]
        rows = [piece.words for each in listed for piece in pieces_of(text_of(each).blocks) if piece.is_row]
        assert len(rows) == len(record.sheets)
        assert all(each.label in " ".join(row) for each, row in zip(record.sheets, rows, strict=True))

        publication = compose_sheets(sheets, edition)
        marked = compose_sheets(sheets, edition, since=old)
        for sheet, part, marked_part in zip(record.sheets, publication.parts, marked.parts, strict=True):
            was = before.get(sheet.place)
            # No number and revision stands for two pages, and a number that has left never returns.
            assert issued.setdefault((sheet.number, sheet.revision), sheet.page) == sheet.page
            if sheet.identity not in parts:
                assert len(lay_out(Publication("", (part,))).pages) == 1
            # All that a writer is given of the page is the same, for as long as the sheet stands.
            assert parts.setdefault(sheet.identity, part) == part
            assert sheet.place not in gone
            if was and sheet.order == order:
                assert sheet.revision > was.revision and sheet.cancels[0] == was.named
                assert text_of(sheet).wording != text_of(was).wording or sheet.cancels[1:]
                assert any(each.symbol for each in elements(part.blocks))
                assert words_of(marked_part.blocks, without="deleted") == words_of(part.blocks)
            elif was:
                assert (sheet.named, sheet.effective, frame_of(sheet)) == (was.named, was.effective, frame_of(was))
            else:
                assert sheet.order == order
        gone |= before.keys() - {each.place for each in record.sheets}
        before, old = {each.place: each for each in record.sheets}, edition

        order = next_order(book, editor, edition)


def next_order(book, editor, edition):
    """Drafts a few edits. Now and then a filing is withdrawn first, or the draft is approved and then corrected."""
    typed = editor.files()

    def edited():
        for _ in range(editor.chance.randint(1, 4)):
            editor.edit()
        withdraws = [each.id for each in edition.printed if each.id not in editor.documents]
        return f"withdraws: {withdraws}\n", {
            name: text for name, text in editor.files().items() if text != typed.get(name)
        }

    keys, files = edited()
    chance = editor.chance.random()
    if chance < 0.2:
        tariff_pub.withdraw_filing(book.library, "gas", book.amend(keys, files, approved=False), "Rejected")
        book.count -= 1
    elif chance < 0.4:
        folder = book.root / "gas" / book.library.entry("gas", book.amend(keys, files)).name
        shutil.rmtree(folder / "schedules", ignore_errors=True)
        keys, files = edited()
        lines = (folder / "edition.yaml").read_text("utf-8").splitlines(keepends=True)
        for name, text in {"edition.yaml": "".join(lines[:-1]) + keys, **files}.items():
            book.write(f"{folder.name}/{name}", text)
        return f"A-{book.count}"
    return book.amend(keys, files, approved=False)
