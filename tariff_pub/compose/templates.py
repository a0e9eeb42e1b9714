"""Jinja templates that yield tree blocks. A user's own templates/ overrides the bundled one, file by file."""

import traceback
from collections.abc import Callable
from contextvars import ContextVar
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError, pass_context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from tariff_pub.bundled import bundled
from tariff_pub.compose.house_style import read_style
from tariff_pub.compose.prose import SLOT, Insert, Prose, slot
from tariff_pub.doctree.blocks import Block, Element
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Run, Text
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import inside
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.cache import user_cache
from tariff_pub.model.calendar import long_date
from tariff_pub.writers.fonts import family

_values: ContextVar[list[Insert]] = ContextVar("values")


class Templates:
    """Finds and fills the templates, and holds the house style.

    For the library in the folder `tariffs`. It does not notice later edits: make another to see them.
    """

    def __init__(self, tariffs: Path) -> None:
        parent = tariffs.resolve().parent if tariffs.name in ("", "..") else tariffs.parent
        self.folders = (parent / "templates", bundled("templates"))
        self._cache = user_cache(tariffs)
        self._loader = _Loader(self.path)
        self._jinja = _Sandbox(
            loader=self._loader,
            undefined=StrictUndefined,
            autoescape=True,  # so that the Markdown of a macro can be told from a value
            finalize=_placed,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )

    def path(self, name: str) -> Path:
        """The user's own file of that name, or else the bundled one."""
        own, standard = (inside(folder, name) for folder in self.folders)
        return own if own.exists() else standard

    @cached_property
    def style(self) -> Style:
        """The house style, read when it is first needed."""
        return read_style(self.path("style.yaml"), self._cache)

    def watermark(self, status: str) -> str:
        """The word across each page of an edition with this status. An approved one has none."""
        marks = {"draft": self.style.draft_watermark, "proposed": self.style.proposed_watermark, "approved": ""}
        if status not in marks:  # with no watermark, it would pass for approved
            raise ValueError(f"{status!r} is not the status of an edition")
        return marks[status]

    def blocks(self, name: str, /, **context: object) -> list[Block]:
        """Fills a template, and gives its Markdown as blocks.

        A value prints as typed. One that is a block, or a list of blocks or of runs, is placed whole.
        """
        markdown, prose = self._render(name, context)
        return prose.blocks(markdown)

    def text(self, name: str, /, **context: object) -> Text:
        """Fills a template whose result is running text, such as a foot or a legend."""
        markdown, prose = self._render(name, context)
        return prose.text(markdown)

    def _render(self, name: str, context: dict[str, object]) -> tuple[str, Prose]:
        values: list[Insert] = []
        token = _values.set(values)
        try:
            template = self._jinja.get_template(name)
            markdown = template.render(context)
        except TemplateSyntaxError as error:
            source = Source(error.filename or name, error.lineno)
            raise TariffError(f"this template cannot be read: {str(error.message).rstrip('.')}.", source) from None
        except TariffError:
            raise
        except Exception as error:  # a template is the user's program, and can fail in any way
            raise self._fault(error, name, context) from None
        finally:
            _values.reset(token)
        file = Path(template.filename or name)
        language = str(context.get("language", "en"))
        # An unprintable character is the template's fault only if it stands there, and not in a value.
        at_fault = not markdown.isascii() and family(self.style.fonts).lacks(SLOT.sub("", markdown))
        return markdown, Prose(file.parent, Source(str(file)) if at_fault else None, language=language, values=values)

    def _fault(self, error: Exception, name: str, context: dict[str, object]) -> TariffError:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in self._loader.files]
        source = Source(frames[-1].filename, frames[-1].lineno or 0) if frames else Source(name)
        if isinstance(error, TemplateNotFound):
            return TariffError(f"there is no template {error.name}. Add it to {self.folders[0]}.", source)
        known = ", ".join(sorted(context)) or "no values"
        return TariffError(f"this template cannot be filled in: {str(error).rstrip('.')}. It is given {known}.", source)


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """Keeps templates from the file system, on top of Jinja's own rules."""
        # A book knows its folder, and a path's methods read and write files.
        return not isinstance(obj, Path) and super().is_safe_attribute(obj, attr, value)


class _Loader(BaseLoader):
    def __init__(self, find: Callable[[str], Path]) -> None:
        self.find = find
        self.files: set[str] = set()

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        """Gives Jinja a template's text, and notes its file so that a fault can be traced to it."""
        path = self.find(template)
        if not path.exists():
            raise TemplateNotFound(template)
        self.files.add(str(path))
        return read_text(path, YAML_BYTES), str(path), None


@pass_context  # keeps Jinja from calling this once and for all when it compiles a constant
def _placed(_: object, value: Any) -> str:
    """Sets a value aside and prints its slot instead, so that it is never read as Markdown."""
    if isinstance(value, Markup):
        return value
    pieces = tuple(value) if isinstance(value, list | tuple) else (value,)
    if not all(isinstance(piece, Run | Element) for piece in pieces):
        words = "" if value is None else long_date(value) if isinstance(value, date) else str(value)
        pieces = (Run(words),) if words else ()
    if not pieces:
        return ""
    values = _values.get()
    values.append(pieces)
    return slot(len(values) - 1)
