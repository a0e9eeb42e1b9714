"""The JSON Schema of each kind of library file, which lets an editor complete keys and mark mistakes."""

import json
from typing import Any

from pydantic import BaseModel, RootModel

from tariff_pub.library.files import FOLDERS
from tariff_pub.library.filings.schema import FilingSchema
from tariff_pub.library.read import translations
from tariff_pub.library.schema.book import BookSchema, EditionSchema
from tariff_pub.library.schema.document import DocumentSchema
from tariff_pub.library.worksheets.method_schema import AdjustmentSchema, MethodSchema, WorksheetSchema


class PhrasesSchema(RootModel[dict[str, str]]):
    """Each English label, with its French."""


# Name: the model, and the files that it describes, from the library's folder.
_KINDS: dict[str, tuple[type[BaseModel], list[str]]] = {
    "book": (BookSchema, ["*/book.yaml"]),
    "edition": (EditionSchema, ["*/*/edition.yaml"]),
    "document": (DocumentSchema, [f"*/*/{folder}/*.yaml" for folder in FOLDERS]),
    "method": (MethodSchema, ["*/methods/*/method.yaml"]),
    "worksheet": (WorksheetSchema, ["*/methods/*/!(method).yaml"]),
    "adjustment": (AdjustmentSchema, ["*/adjustments/*/adjustment.yaml"]),
    "filing": (FilingSchema, ["filings/*/filing.yaml"]),
    "phrases": (PhrasesSchema, [f"*/{translations.FOLDER}/*.yaml"]),
}


def editor_files(library_folder: str) -> dict[str, bytes]:
    """The schemas, and the settings that point Visual Studio Code at them, by their paths from the project's folder."""
    files: dict[str, Any] = {
        f"schema/{name}.json": {"$schema": "http://json-schema.org/draft-07/schema#", **model.model_json_schema()}
        for name, (model, _) in _KINDS.items()
    }
    patterns = {
        f"./schema/{name}.json": [f"{library_folder}/{each}" for each in globs] for name, (_, globs) in _KINDS.items()
    }
    files[".vscode/settings.json"] = {"yaml.schemas": patterns}
    files[".vscode/extensions.json"] = {"recommendations": ["redhat.vscode-yaml"]}
    return {name: f"{json.dumps(data, indent=2, ensure_ascii=False)}\n".encode() for name, data in files.items()}
