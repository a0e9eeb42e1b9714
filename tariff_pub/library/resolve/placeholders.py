"""Fills the references in prose. Jinja parses each `{{ }}`, and only a reference with a filter is let through."""

import re
from collections.abc import Iterable
from functools import lru_cache

from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Reference
from tariff_pub.library.read.document import DOCUMENT_DATES
from tariff_pub.measures.units import with_unit
from tariff_pub.model.calendar import long_date
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import fixed_keys
from tariff_pub.model.references import BrokenReference, locate

PLACEHOLDER = re.compile(r"\{\{(.{0,300}?)\}\}|\{\{|\{%", re.DOTALL)
_FORM = "Write a reference like {{ delivery[1] }}, or {{ '{{' }} for the braces themselves."


def escape_markdown(text: str) -> str:
    """Text that Markdown will print as it is."""
    return re.sub(r"([\\`*_\[\]<>|&~!#])", r"\\\1", text)


def fill(match: re.Match[str], edition: Edition, home: Document | None, reader: Document | None) -> str:
    """One placeholder as Markdown. Names are those of `home`; `reader` is the document that prints the text."""
    if match[1] is None:
        raise TariffError(f"{match[0]} starts no reference. {_FORM}")
    parsed, bare = _parse(match[1].strip())
    if isinstance(parsed, str):
        return escape_markdown(parsed)
    if not (home and parsed.path[0] in home.charges) and (words := _particular(parsed, edition, home)):
        return words
    target = locate(edition, home, parsed, edition.documents)
    context = {**(fixed_keys(home) if home else {}), **(fixed_keys(reader) if reader else {})}
    name = target.figure_id(None, context)
    if name not in edition.figures:
        remedy = suggest(name, (figure.id for figure in target.charge.figures))
        raise BrokenReference(f"{name} has no figure. {remedy}", [f"{target.document.id}.{target.charge.id}"])
    figure = edition.figures[name]
    if figure.value.kind == "unknown":
        return "\\[not on record\\]"
    return escape_markdown(str(figure.value) if bare else with_unit(figure.value, figure.unit, "\N{NO-BREAK SPACE}"))


@lru_cache(maxsize=4096)
def _parse(text: str) -> tuple[Reference | str, bool]:
    """The reference or the quoted text, and whether the `number` filter asks for it without its unit."""
    from jinja2 import TemplateSyntaxError, nodes
    from jinja2.parser import Parser
    from jinja2.sandbox import SandboxedEnvironment

    try:
        parser = Parser(SandboxedEnvironment(), text, state="variable")
        node: nodes.Node | None = parser.parse_expression()
    except (TemplateSyntaxError, RecursionError):
        node = None
    if node is None or not parser.stream.eos:
        raise TariffError(f"cannot read {{{{ {text} }}}}. {_FORM}")
    bare = isinstance(node, nodes.Filter) and node.name == "number" and not node.args
    if isinstance(node, nodes.Filter) and bare:
        node = node.node
    if isinstance(node, nodes.Const) and isinstance(node.value, str):
        return node.value, bare
    steps: list[str | int] = []
    while not isinstance(node, nodes.Name):
        if isinstance(node, nodes.Getattr):
            steps.append(node.attr)
        elif isinstance(node, nodes.Getitem) and isinstance(node.arg, nodes.Const):
            steps.append(node.arg.value if isinstance(node.arg.value, int) else str(node.arg.value))
        else:
            remedy = "For a sum, add a figure with a formula. The only filter is `| number`."
            raise TariffError(f"{{{{ {text} }}}} is more than a reference. {remedy}")
        node = node.node
    return Reference((node.name, *reversed(steps))), bare


def _particular(reference: Reference, edition: Edition, home: Document | None) -> str | None:
    """What is no figure: a date, the order, the issuer, or a link to a document or a section."""
    first, *rest = map(str, reference.path)
    entry, book = edition.entry, edition.book
    facts = {
        "edition.order": entry.order,
        "edition.effective": long_date(entry.effective),
        "edition.implemented": long_date(entry.implemented),
        "book.title": book.title,
        "book.issuer": book.issuer,
    }
    if first in ("edition", "book"):
        return escape_markdown(facts.get(str(reference)) or _unknown(reference, facts))
    if first in DOCUMENT_DATES and home and not rest:
        first, rest = home.id, [first]
    if first in edition.missing and not rest:
        return escape_markdown(edition.missing[first])
    if (document := edition.documents.get(first)) is None or (rest and rest[0] in document.charges):
        return None
    if len(rest) == 1 and rest[0] in DOCUMENT_DATES:
        if (day := getattr(document, rest[0])) is None:
            raise TariffError(f"{document.id} has no `{rest[0]}` date. Add one, or reword this.")
        return long_date(day)
    if document.kind == "clauses":
        return None
    if not rest:
        return f"[{escape_markdown(document.name)}](doc:{document.id})"
    section = next((each for each in all_sections(document.sections) if [each.id] == rest), None)
    if section is None:
        return None
    return f"[{escape_markdown(section.title or section.number or document.name)}](doc:{document.id}#{section.id})"


def _unknown(reference: Reference, known: Iterable[str]) -> str:
    raise TariffError(f"{reference} names nothing here. {suggest(str(reference), known)}")
