"""Whatever is edited, the handbook written from the draft reads as the edited file does, or a person is told."""

import random

import pytest
from docx.oxml.ns import qn

from tariff_pub import TariffError
from tests.wording.word import Word, words_in, xml

WORDS = [
    "gas",
    "the utility",
    "*",
    "_x_",
    "{{ a }}",
    "[b](c)",
    "<i>",
    "&",
    "1.",
    "#",
    "|",
    "\\",
    "é",
    "!",
    "`",
    "{",
    "-",
]


def reading(word):
    """Each paragraph's style, and each letter with its emphasis, read with none of the code under test."""
    paragraphs = []
    for paragraph in word.body.iter(qn("w:p")):
        letters = [
            (letter, *(each.find(f"{qn('w:rPr')}/{qn(tag)}") is not None for tag in ("w:b", "w:i")))
            for each in paragraph.iter(qn("w:r"))
            for letter in "".join(words_in(each).split())
        ]
        if letters:
            paragraphs.append((paragraph.style, " ".join(words_in(paragraph).split()), letters))
    return paragraphs


def edit(word, chance):
    every = [each for each in word.body.findall(qn("w:p")) if words_in(each)]
    every = every[2 : every.index(word.find("Riders and related"))]
    prose = [each for each in every if each.style in ("BodyText", "ListParagraph")]
    paragraph, typed = chance.choice(prose), " ".join(chance.choices(WORDS, k=2))
    start = chance.randrange(len(words_in(paragraph)))
    stop = start + chance.randint(1, 9)
    action = chance.choice(["type", "type", "emphasize", "add", "heading", "retitle", "delete", "move"])
    if action == "type":
        word.type_at(paragraph, start, stop, typed)
    elif action == "emphasize":
        for each in word.runs_of(paragraph, start, stop):
            each.get_or_add_rPr().append(xml(chance.choice(["<w:b/>", "<w:i/>"])))
    elif action == "add":
        word.add(paragraph, typed, style=None)
    elif action == "heading":
        word.add(word.add(paragraph, f"New {typed}", chance.choice(["Heading2", "Heading3"])), "Its text.")
    elif action == "retitle":
        heading = chance.choice([each for each in every if each.style.startswith("Heading")])
        word.type_at(heading, 3, 99, f"x {typed}")
    elif action == "delete":
        word.delete(chance.choice(every))
    elif (after := chance.choice(prose)) is not paragraph:
        word.move([paragraph], after)


def outcome(folder, seed):
    chance = random.Random(seed)
    word = Word(folder, "rate_1", tracked=seed % 2)
    for _ in range(chance.randint(1, 3)):
        edit(word, chance)
    edited = reading(word)
    try:
        draft = word.amend()
    except TariffError:
        assert not word.draft_folder.exists()
        return "refused"
    if [each for each in draft.warnings if "is shared" not in each]:
        return "listed"
    word.reopen("A-3")
    assert reading(word) == edited, seed
    return "drafted"


@pytest.mark.parametrize("first", [0, 20])
def test_random_edits_are_drafted_exactly_or_told(tmp_path, first):
    outcomes = [outcome(tmp_path / str(seed), seed) for seed in range(first, first + 20)]
    assert outcomes.count("drafted") >= 10, outcomes
