"""Opens a Word file, in either of the standard's two forms, and hands over its parts as XML."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from docx.oxml.ns import qn
from docx.oxml.parser import parse_xml

from tariff_pub.intake.archives import office_file

# "Strict Open XML" is the same markup under other namespaces.
_STRICT = re.compile(r"http://purl\.oclc\.org/ooxml/(\w+)/")
_TRANSITIONAL = r"http://schemas.openxmlformats.org/\1/2006/"


class WordPackage:
    """The main document of a DOCX, and the parts that it links to. Strict files look like any other."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        main = next(target for kind, target in self._links("").values() if kind == "officeDocument")
        self._main, self._linked = main, self._links(main)
        (self.body,) = self._xml(main).findall(qn("w:body"))

    def parts(self, kind: str) -> list[Any]:
        """The root of each linked part of a kind, such as "styles", "comments" or "footer"."""
        return [self._xml(target) for each, target in self._linked.values() if each == kind]

    def part(self, link_id: str) -> Any:
        """The root of the part that an `r:id` in the body names, or None if there is none."""
        return self._xml(self._linked[link_id][1]) if link_id in self._linked else None

    def targets(self) -> dict[str, str | bytes]:
        """Each web address and the content of each picture that the body links to, by the link's id."""
        outside = (link for link in self._listing(self._main) if link.get("TargetMode") == "External")
        pictures = {name: target.lower() for name, (kind, target) in self._linked.items() if kind == "image"}
        contents = {name: self._archive.read(self._names[target]) for name, target in pictures.items()}
        return {**contents, **{link.get("Id"): link.get("Target", "") for link in outside}}

    def title(self) -> str:
        """The title among the file's properties."""
        return "".join(each.text or "" for each in self._properties("core-properties", "title"))

    def custom_properties(self) -> dict[str, str]:
        """The properties that a person or a program has added, by name."""
        found = [
            each for kind in ("custom-properties", "customProperties") for each in self._properties(kind, "property")
        ]
        return {each.get("name", ""): "".join(value.text or "" for value in each) for each in found}

    def _properties(self, kind: str, tag: str) -> list[Any]:
        parts = (self._xml(target) for each, target in self._links("").values() if each == kind)
        return [element for part in parts for element in part.iter(f"{{*}}{tag}")]

    def _listing(self, name: str) -> list[Any]:
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        return list(self._xml(listing)) if listing.lower() in self._names else []

    def _links(self, name: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that the part `name` links to, by the link's id."""
        folder, links = posixpath.dirname(name), {}
        for link in self._listing(name):
            target = posixpath.normpath(posixpath.join(folder, unquote(link.get("Target", "")))).lstrip("/")
            if link.get("TargetMode") != "External" and target.lower() in self._names:
                links[link.get("Id")] = (link.get("Type", "").rpartition("/")[2], target)
        return links

    def _xml(self, name: str) -> Any:
        content = self._archive.read(self._names[name.lower()])
        root = parse_xml(content)
        return _as_transitional(root) if _STRICT.search(root.tag) else root


@contextmanager
def word_package(path: Path) -> Iterator[WordPackage]:
    """Opens a DOCX within the limits. Whatever its content makes go wrong in the block becomes a plain message."""
    with office_file(path, "DOCX") as stream, zipfile.ZipFile(stream) as archive:
        yield WordPackage(archive)


def _as_transitional(root: Any) -> Any:
    for element in root.iter("*"):
        element.tag = _STRICT.sub(_TRANSITIONAL, element.tag)
        for name in [name for name in element.attrib if _STRICT.search(name)]:
            element.set(_STRICT.sub(_TRANSITIONAL, name), element.attrib.pop(name))
    return root
