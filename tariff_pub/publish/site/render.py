"""Has MkDocs build one page at a time, to the same bytes as `mkdocs build --strict` gives for the whole project."""

import logging
import re
from functools import cache
from logging.handlers import BufferingHandler

from jinja2 import Template
from mkdocs.commands.build import get_context
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

from tariff_pub.bundled import bundled
from tariff_pub.errors import Fault, TariffError

# A table or a list, which is written as one block of HTML. Markdown would respace one that holds a tab or a return.
_HTML_BLOCK = re.compile(r"(?<=\n\n)<div[ >][^\n\t\r]*(?:\n<[^\n\t\r]*)*</div>(?=\n\n|\n\Z)")
_STAND_IN = re.compile(r'<div data-block="(\d+)"></div>')


class _LinkedFiles(Files):
    """Stands for the rest of the project. A page links only to files that the outline names, so each exists."""

    def get_file_from_path(self, path: str) -> File:
        """Tells MkDocs that a linked file exists."""
        return File(path, None, "", use_directory_urls=False)


@cache
def _project() -> tuple[MkDocsConfig, Template]:
    project = bundled("site")
    # MkDocs insists on a folder of pages, though none is read from it here.
    config = load_config(str(project / "mkdocs.yml"), docs_dir=str(project / "overrides"))
    return config, config.theme.get_env().get_template("main.html")


def render_page(path: str, source: bytes) -> bytes:
    """Turns one page's Markdown into themed HTML. Any warning from MkDocs is an error."""
    config, template = _project()
    file = File(path, None, "", use_directory_urls=False)
    file.content_bytes = source
    page, files = Page(None, file, config), _LinkedFiles([file])
    warnings, logger = BufferingHandler(capacity=1000), logging.getLogger("mkdocs")
    warnings.setLevel(logging.WARNING)
    logger.addHandler(warnings)
    try:
        page.read_source(config)
        _render_markdown(page, config, files)
    finally:
        logger.removeHandler(warnings)
    if warnings.buffer:
        raise TariffError(Fault(f"MkDocs refuses the site's {path}: {each.getMessage()}") for each in warnings.buffer)
    page.active = True
    html = template.render(get_context(Navigation([], []), files, config, page))
    return html.encode("utf-8", errors="xmlcharrefreplace")


def _render_markdown(page: Page, config: MkDocsConfig, files: Files) -> None:
    """Has MkDocs render the page with a stand-in for each block of HTML.

    It would parse every cell of a table twice, only to pass it through unchanged. Users' text cannot pass for a block
    or a stand-in, since each < in it is escaped.
    """
    blocks: list[str] = []

    def set_aside(block: re.Match[str]) -> str:
        blocks.append(block[0])
        return f'<div data-block="{len(blocks) - 1}"></div>'

    page.markdown = _HTML_BLOCK.sub(set_aside, page.markdown or "")
    page.render(config, files)
    page.content = _STAND_IN.sub(lambda stand_in: blocks[int(stand_in[1])], page.content or "")
