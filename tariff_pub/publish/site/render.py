"""Has MkDocs build one page at a time, to the same bytes as `mkdocs build --strict` gives for the whole project."""

import logging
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
        page.render(config, files)
    finally:
        logger.removeHandler(warnings)
    if warnings.buffer:
        raise TariffError(Fault(f"MkDocs refuses the site's {path}: {each.getMessage()}") for each in warnings.buffer)
    page.active = True
    html = template.render(get_context(Navigation([], []), files, config, page))
    return html.encode("utf-8", errors="xmlcharrefreplace")
