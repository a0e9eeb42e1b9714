"""Text and blocks as plain data, for pages that must print the same for good.

These keys are part of the library's format: a later version may add one, but must read all that are written here.
"""

from base64 import b64decode, b64encode
from typing import Any

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import Run, Text
from tariff_pub.errors import TariffError


def stored_text(runs: Text) -> Any:
    """A string if it is all plain, or else a list of strings and styled runs."""
    pieces = [
        {"text": run.text, **style} if (style := _given(run, "bold", "italic", "script", "link")) else run.text
        for run in runs
    ]
    return pieces[0] if len(pieces) == 1 and isinstance(pieces[0], str) else pieces


def text_from(stored: Any) -> Text:
    """Undoes `stored_text`."""
    pieces = [stored] if isinstance(stored, str) else stored
    return tuple(Run(piece) if isinstance(piece, str) else Run(**piece) for piece in pieces)


def stored_element(element: b.Element) -> dict[str, Any]:
    """A block, an item or a row, with its anchor and its margin symbol."""
    own: dict[str, Any]
    match element:
        case b.Heading():
            own = {"heading": stored_text(element.text), "level": element.level}
        case b.Paragraph():
            own = {"paragraph": stored_text(element.text), "style": element.style}
        case b.DisplayedFormula():
            own = {"formula": stored_text(element.text)}
        case b.ListItem():
            own = {"item": stored_text(element.text), "number": element.number, **_given(element, "depth", "continues")}
        case b.Listing():
            own = {"list": [*map(stored_element, element.items)], **_given(element, "resumes")}
        case b.TableRow():
            own = {"row": [*map(_stored_cell, element.cells)], "kind": element.kind}
        case b.Table():
            own = {"table": list(element.columns), "caption": stored_text(element.caption)}
            own |= {name: [*map(stored_element, getattr(element, name))] for name in ("head", "rows", "notes")}
        case b.Image():
            own = {"image": b64encode(element.data).decode(), "alt": element.alt}
        case _:
            raise TariffError(f"a {type(element).__name__} cannot stand on a numbered sheet.", element.source)
    return own | _given(element, "anchor", "symbol")


def element_from(stored: dict[str, Any]) -> Any:
    """Undoes `stored_element`."""
    marks = {name: stored.get(name, "") for name in ("anchor", "symbol")}
    match stored:
        case {"heading": words}:
            return b.Heading(text_from(words), stored["level"], **marks)
        case {"paragraph": words}:
            return b.Paragraph(text_from(words), stored["style"], **marks)
        case {"formula": words}:
            return b.DisplayedFormula(text_from(words), **marks)
        case {"item": words}:
            depth, continues = stored.get("depth", 0), stored.get("continues", False)
            return b.ListItem(text_from(words), depth, stored["number"], continues, **marks)
        case {"list": items}:
            return b.Listing(tuple(map(element_from, items)), resumes=stored.get("resumes", False), **marks)
        case {"row": cells}:
            return b.TableRow(tuple(map(_cell_from, cells)), stored["kind"], **marks)
        case {"table": columns}:
            head, rows, notes = (tuple(map(element_from, stored[name])) for name in ("head", "rows", "notes"))
            return b.Table(tuple(columns), head, rows, text_from(stored["caption"]), notes, **marks)
        case {"image": data}:
            return b.Image(b64decode(data), stored["alt"], **marks)
    raise ValueError(f"no kind of element has the keys {', '.join(stored)}")


def _stored_cell(cell: b.TableCell) -> Any:
    words = stored_text(cell.text)
    return {"text": words, "span": cell.span, "indent": cell.indent} if cell.span > 1 or cell.indent else words


def _cell_from(stored: Any) -> b.TableCell:
    if isinstance(stored, dict):
        return b.TableCell(text_from(stored["text"]), stored["span"], stored["indent"])
    return b.TableCell(text_from(stored))


def _given(record: object, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(record, name))}
