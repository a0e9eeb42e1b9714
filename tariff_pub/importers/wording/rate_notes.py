"""Drafts an edit to the lettered note of a charge, beneath its table."""

from dataclasses import replace

from tariff_pub.importers.wording.original import PrintedDocument
from tariff_pub.importers.wording.outline import after_lead_in
from tariff_pub.importers.wording.prose import EditedBlock, ProseWriter
from tariff_pub.importers.wording.sections import SectionDrafter
from tariff_pub.importers.wording.word_blocks import WordBlock
from tariff_pub.library.write.reworded import WordingKey


def draft_note(document: PrintedDocument, was: WordBlock, now: WordBlock, drafter: SectionDrafter) -> bool:
    """Rewords the note for every charge of the section that has it. False if it is no charge's own."""
    if not (was.text and was.text[0].script and now.text[:1] == was.text[:1]):
        return False
    before, after = (replace(after_lead_in(each, len(was.text[0].text)), kind="body") for each in (was, now))
    references, reader, drafted = drafter.references, document.document.id, False
    for name in document.owners[was].section.charges:
        home, _, charge = name.partition(".")
        typed = references.typed_blocks(drafter.original.typed[home].charges[charge].note, home, reader)
        blocks = [block for each in typed for block in each.blocks]
        if after.text and [block.words for block in blocks] == [before.words]:
            place = document.place(was)
            writer = ProseWriter(references, drafter.findings, home, reader, place)
            note = writer.markdown([EditedBlock(after, blocks[0])], typed)
            if note != typed[0].markdown:
                drafter.findings.reword(WordingKey(home, "charge", charge, "note"), note, place)
            drafted = True
    return drafted
