"""Works out the formatting that a paragraph or a run of a Word file has, its own and that of its styles."""

from collections.abc import Iterable
from typing import Any

from docx.oxml.ns import qn

from tariff_pub.intake.documents.word_numbering import setting

_ON = ("1", "true", "on")
_MAX_DEPTH = 20  # styles may be based on each other in a circle
_RUN_PROPERTIES, _PARAGRAPH_PROPERTIES = qn("w:rPr"), qn("w:pPr")


class WordStyles:
    """The styles of one file."""

    def __init__(self, parts: Iterable[Any]) -> None:
        self._styles = {style.get(qn("w:styleId")): style for part in parts for style in part.iter(qn("w:style"))}
        self._chains: dict[str, list[Any]] = {}
        self._switches: dict[tuple[str, str], bool] = {}

    def chain(self, style_id: str) -> list[Any]:
        """A style, and then each style that it is based on."""
        if style_id not in self._chains:
            chain: list[Any] = []
            style = self._styles.get(style_id)
            while style is not None and len(chain) < _MAX_DEPTH:
                chain.append(style)
                style = self._styles.get(setting(style, "basedOn"))
            self._chains[style_id] = chain
        return self._chains[style_id]

    def of_paragraph(self, paragraph: Any) -> tuple[list[Any], list[str]]:
        """The paragraph's properties and then those of its styles, nearest first; and the styles' names."""
        own = paragraph.find(_PARAGRAPH_PROPERTIES)
        chain = self.chain(setting(own, "pStyle"))
        properties = [own, *(style.find(_PARAGRAPH_PROPERTIES) for style in chain)]
        return properties, [setting(style, "name").lower() for style in chain]

    def is_on(self, switch: str, run: Any, paragraph: Any) -> bool:
        """Whether a switch such as "b", "strike" or "vanish" is on for a run of that paragraph."""
        own = run.find(_RUN_PROPERTIES)
        if value := setting(own, switch):
            return value in _ON
        # As in Word, a character style reverses what the paragraph's style has switched on.
        paragraph_style = setting(paragraph.find(_PARAGRAPH_PROPERTIES), "pStyle")
        return self._in_style(switch, setting(own, "rStyle")) != self._in_style(switch, paragraph_style)

    def _in_style(self, switch: str, style_id: str) -> bool:
        if (switch, style_id) not in self._switches:
            values = (setting(style.find(_RUN_PROPERTIES), switch) for style in self.chain(style_id))
            self._switches[switch, style_id] = next(filter(None, values), "") in _ON
        return self._switches[switch, style_id]
