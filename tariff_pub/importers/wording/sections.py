"""Works out what to type, and in which file, for a document's sections to stand as they were edited."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from tariff_pub.importers.names import make_id
from tariff_pub.importers.wording.findings import Asked, WordEdits
from tariff_pub.importers.wording.matching import Pairs, likeness
from tariff_pub.importers.wording.original import Original, PrintedDocument, PrintedSection, SectionLayer
from tariff_pub.importers.wording.outline import EditedSection, after_lead_in
from tariff_pub.importers.wording.prose import EditedBlock, ProseWriter
from tariff_pub.importers.wording.typed_text import MetReferences, TypedBlock
from tariff_pub.importers.wording.word_blocks import WordBlock, quoted
from tariff_pub.library.resolve.wording import REST
from tariff_pub.library.write.reworded import WordingKey
from tariff_pub.model.document import Section, all_sections

_COPIED = 0.7  # how like an old paragraph a new one must be, to take its references


@dataclass(slots=True)
class TypedProse:
    """A section's text by layer, and for each printed block the layer and the typed block that it comes from."""

    layers: dict[int, list[TypedBlock]]
    sources: dict[WordBlock, tuple[int, WordBlock]]
    printed: dict[WordBlock, WordBlock]  # each less any run-in heading
    is_traced: bool


@dataclass(slots=True)
class SectionDrafter:
    """Drafts the sections of every document of one file."""

    original: Original
    references: MetReferences
    findings: WordEdits
    _prose: dict[PrintedSection, TypedProse] = field(default_factory=dict)
    _names: dict[tuple[str, object], str] = field(default_factory=dict)

    def draft(self, document: PrintedDocument, root: EditedSection, pairs: Pairs) -> None:
        """Records each key that must change."""
        _DocumentDrafter(self, document, pairs).children(root, [], document.document.name)

    def prose(self, document: PrintedDocument, section: PrintedSection) -> TypedProse:
        """Traces a section's printed blocks to its Markdown, which is only worth doing for one that was edited."""
        if section not in self._prose:
            layers = {
                place: self.references.typed_blocks(layer.typed.text, layer.home, document.document.id)
                for place, layer in reversed(list(enumerate(section.layers)))
            }
            typed = [(place, block) for place, text in layers.items() for each in text for block in each.blocks]
            printed = _printed_prose(section)
            is_traced = [each.words for _, each in typed] == [each.words for each in printed.values()]
            sources = dict(zip(printed, typed, strict=True)) if is_traced else {}
            self._prose[section] = TypedProse(layers, sources, printed, is_traced)
        return self._prose[section]

    def name(self, home: str, beside: object, words: str) -> str:
        """An id for a new section. One that is added alike to two printings of a shared clause gets the same."""
        if (home, (beside, words)) not in self._names:
            typed = self.original.typed[home]
            taken = {
                each.id for each in all_sections((*typed.sections, *self.original.edition.documents[home].sections))
            }
            taken |= {
                *typed.charges,
                "starts",
                "expires",
                *(name for (at, _), name in self._names.items() if at == home),
            }
            self._names[home, (beside, words)] = make_id(words, taken, max_words=4, prefix="section")
        return self._names[home, (beside, words)]

    def copied_from(self, block: WordBlock) -> Iterator[WordBlock]:
        """The typed block, anywhere in the file, that a new one is most likely a copy of."""
        size = len(block.words)
        candidates = (
            (likeness(block, each), document, each)
            for document in self.original.documents
            for section in document.sections
            for each in section.prose
            if size / 2 < len(each.words) < size * 2
        )
        score, document, source = max(candidates, key=lambda each: each[0], default=(0, None, block))
        if (
            document
            and score >= _COPIED
            and (found := self.prose(document, document.owners[source]).sources.get(source))
        ):
            yield found[1]


def _printed_prose(section: PrintedSection) -> dict[WordBlock, WordBlock]:
    printed = {block: block for block in section.prose}
    for first in section.prose[:1] if section.lead_in else ():
        printed[first] = after_lead_in(first, len(section.lead_in))
        if not printed[first].text:
            del printed[first]
    return printed


class _DocumentDrafter:
    def __init__(self, drafter: SectionDrafter, document: PrintedDocument, pairs: Pairs) -> None:
        self.drafter, self.findings, self.document, self.pairs = drafter, drafter.findings, document, pairs
        self.standing = set(pairs.values())

    def children(self, parent: EditedSection, layers: Sequence[SectionLayer], place: str) -> None:
        """The order of a section's subsections in each of its layers; with no layers, that of the document's own."""
        own = self.document.document.id
        homes = [layer.home for layer in layers] or [own]
        lists: list[list[str]] = [[] for _ in homes]
        at = self.first_layer(parent)
        for number, child in enumerate(parent.children):
            was = child.was
            stays = was is not None and was.parent is parent.was and (parent.was is not None or not layers)
            later = [
                each.was.listed_in for each in parent.children[number:] if each.was and each.was.parent is parent.was
            ]
            wanted = was.listed_in if was and stays else at if later and layers and parent.was else 0
            if was and not stays:  # it can only join a list in its own file
                wanted = next((n for n in (wanted, *range(at, -1, -1)) if homes[n] == was.layers[0].home), at + 1)
            here = f"{place}, {label}" if (label := self.label(child)) else place
            if wanted > at:
                remedy = "Undo the move, and make it in the YAML files."
                self.findings.refuse(here, f"this section is moved into or out of a shared clause. {remedy}")
                continue
            at = wanted
            inner = (
                was.layers
                if was
                else [self.new_layer(child, homes[at], (layers[at].typed.id if layers else "", len(lists[at])))]
            )
            before = len(self.findings.wording)
            self.section(child, inner, here)
            is_spelt_out = number > 0 or bool(layers) or len(self.findings.wording) > before
            if was and was.implied and is_spelt_out:
                self.findings.reword(_key(inner[0], "charges"), (REST,), here)
                self.findings.wording.setdefault(_key(inner[0], "title"), Asked(child.title, here))
            if not (was and was.implied) or is_spelt_out:
                lists[at].append(inner[0].typed.id)
        typed = [layer.typed.sections for layer in layers] or [self.drafter.original.typed[own].sections]
        keys = [_key(layer, "sections") for layer in layers] or [WordingKey(own, "document", "", "sections")]
        for key, names, sections in zip(keys, lists, typed, strict=True):
            if names != [each.id for each in sections]:
                self.findings.reword(key, tuple(names), place)

    def first_layer(self, parent: EditedSection) -> int:
        """The innermost layer that lists any subsection, which is where the first is typed."""
        return max((each.listed_in for each in parent.was.children), default=0) if parent.was else 0

    def label(self, section: EditedSection) -> str:
        return section.was.label if section.was else " ".join(filter(None, (section.number, section.title)))

    def new_layer(self, section: EditedSection, home: str, beside: object) -> SectionLayer:
        words = section.title or next((rest.words for _, rest in section.prose), section.number)
        return SectionLayer(home, Section(self.drafter.name(home, beside, words), self.document.document.source))

    def section(self, section: EditedSection, layers: Sequence[SectionLayer], place: str) -> None:
        for key in ("number", "title"):
            value = getattr(section, key)
            holders = [layer for layer in layers if getattr(layer.typed, key)]
            if value == (getattr(holders[0].typed, key) if holders else ""):
                continue
            if not value and len(holders) > 1:
                remedy = f"The clause that it includes has a {key} too, which would print instead."
                self.findings.not_drafted(place, f"the {key} is deleted.", remedy)
            else:
                self.findings.reword(_key((holders or layers)[0], key), value, place)
        if not section.is_restored:
            self.text(section, layers, place)
        self.children(section, layers, place)

    def text(self, section: EditedSection, layers: Sequence[SectionLayer], place: str) -> None:
        was, now = section.was, [rest for _, rest in section.prose]
        before = list(_printed_prose(was).values()) if was else []
        if len(before) == len(now) and all(map(WordBlock.reads_as, before, now)):
            return
        typed = self.drafter.prose(self.document, was) if was else TypedProse({0: []}, {}, {}, True)
        if not typed.is_traced:
            edit = f"the text now reads {quoted(' '.join(each.words for each in now), 5000)}."
            self.findings.not_drafted(place, edit, "Its Markdown cannot be matched to the page. Edit it in the YAML.")
            return
        by_layer: dict[int, list[EditedBlock]] = {number: [] for number in typed.layers}
        at = max((number for number, _ in typed.sources.values()), default=0)
        for number, (block, rest) in enumerate(section.prose):
            source = self.pairs.get(block)
            if source in typed.sources:
                at = min(at, typed.sources[source][0])
            elif source and not any(self.pairs.get(each) in typed.sources for each, _ in section.prose[number:]):
                at = 0  # a paragraph that is moved to the end of a shared clause is still this document's own
            by_layer[at].append(self.edited(block, rest, was))
        for number, blocks in by_layer.items():
            layer, old = layers[number], typed.layers[number]
            if [each.unchanged and each.typed for each in blocks] != [block for each in old for block in each.blocks]:
                writer = ProseWriter(
                    self.drafter.references, self.findings, layer.home, self.document.document.id, place
                )
                if (markdown := writer.markdown(blocks, old)) != layer.typed.text:
                    self.findings.reword(_key(layer, "text"), markdown, place)

    def edited(self, block: WordBlock, rest: WordBlock, was: PrintedSection | None) -> EditedBlock:
        source = self.pairs.get(block)
        if source is None or (typed := self.typed(source)) is None:
            gone = [each for each in (was.prose if was else ()) if each not in self.standing]
            nearby = [typed for each in gone if likeness(each, rest) > 0.2 and (typed := self.typed(each))]
            return EditedBlock(rest, nearby=nearby or list(self.drafter.copied_from(rest)))
        printed = self.drafter.prose(self.document, self.document.owners[source]).printed[source]
        if printed.reads_as(rest):
            return EditedBlock(rest, typed, unchanged=True)
        # A paragraph beside it that is gone may have been joined to it.
        at = self.document.blocks.index(source)
        beside = [each for each in self.document.blocks[max(at - 2, 0) : at + 3] if each not in self.standing]
        added = rest.vocabulary - printed.vocabulary
        joined = [each for each in beside if 2 * (each.vocabulary & added).total() > each.vocabulary.total()]
        return EditedBlock(rest, typed, nearby=[found for each in joined if (found := self.typed(each))])

    def typed(self, block: WordBlock) -> WordBlock | None:
        owner = self.document.owners.get(block)
        found = self.drafter.prose(self.document, owner).sources.get(block) if owner else None
        return found[1] if found else None


def _key(layer: SectionLayer, key: str) -> WordingKey:
    return WordingKey(layer.home, "section", layer.typed.id, key)
