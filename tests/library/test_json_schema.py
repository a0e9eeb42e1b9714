"""An editor that holds our own libraries against the schemas that `init` writes marks nothing."""

import json
import re

import jsonschema
import pytest
import yaml

from tariff_pub import init

KINDS = {
    "book": r"[^/]+/book",
    "edition": r".*/edition",
    "method": r".*/method",
    "adjustment": r".*/adjustment",
    "filing": r"filings/.*/filing",
    "phrases": r".*/translations/.*",
    "worksheet": r".*/methods/.*",
    "document": r".*/(schedules|riders|terms|clauses)/.*",
}


def as_an_editor_reads(path):
    """With numbers and booleans, but dates as text."""
    return json.loads(json.dumps(yaml.load(path.read_bytes(), yaml.CSafeLoader), default=str))


@pytest.mark.parametrize("sample", [False, True])
def test_every_file_fits_its_schema(tmp_path, sample):
    library = init(tmp_path, sample=sample)
    schemas = {kind: json.loads((tmp_path / f"schema/{kind}.json").read_bytes()) for kind in KINDS}
    validators = {kind: jsonschema.Draft7Validator(schema) for kind, schema in schemas.items()}
    files = list(library.rglob("*.yaml"))
    assert files
    for path in files:
        name = path.relative_to(library).with_suffix("").as_posix()
        kind = next(kind for kind, pattern in KINDS.items() if re.fullmatch(pattern, name))
        assert [each.message for each in validators[kind].iter_errors(as_an_editor_reads(path))] == [], name
    assert not validators["document"].is_valid({"title": "Homes", "chargs": {}})
