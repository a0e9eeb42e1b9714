"""The file sheets.json: each sheet in force under an order, with all that it prints. The seal holds its digest."""

import hashlib
import json
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Any

from tariff_pub.errors import Source, TariffError
from tariff_pub.library.files import SHEETS_FILE, BookFiles
from tariff_pub.model.sheets import Sheet, SheetRecord, SheetRevision, SheetStart

SEAL_KEY = "the record of its sheets"
_FORMAT = 1


def record_file(record: SheetRecord) -> bytes:
    """The content of sheets.json. Each sheet has two lines: its particulars, and its page."""
    content = _content(record)
    sheets = content.pop("sheets")
    opening = {"digest": record_digest(record), **content}
    lines = [f" {_json(key)}: {_json(value)}," for key, value in opening.items()]
    pages = [(sheet.pop("page"), sheet) for sheet in sheets]
    listed = ",\n".join(f'  {_json(sheet)[:-1]},\n   "page": {_json(page)}}}' for page, sheet in pages)
    return "\n".join(["{", *lines, ' "sheets": [', listed, " ]", "}\n"]).encode()


def record_digest(record: SheetRecord) -> str:
    """As the seal holds it."""
    return _digest(_content(record))


def digest_on_file(files: BookFiles, edition: str) -> str:
    """Of the record in the folder of that name, whatever it holds. It is empty if there is none."""
    path = files.folder / edition / SHEETS_FILE
    if not files.exists(path):
        return ""
    try:
        return _digest(json.loads(files.text(path)))
    except (TariffError, ValueError, AttributeError, RecursionError):
        return "#unreadable"


def parse_record(text: str, path: Path, order: str | None) -> SheetRecord:
    """Reads a record, which must be intact, and that of `order` if one is named."""
    source = Source(str(path))
    try:
        content = json.loads(text)
        if content["format"] > _FORMAT:
            raise TariffError("these sheets were recorded by a later version. Upgrade tariff-pub.", source)
        if content["digest"] != _digest(content):
            raise ValueError(content["digest"])
        sheets = tuple(map(_sheet, content["sheets"]))
        record = SheetRecord(
            content["order"], sheets, content["particulars"], content["supplement"], content["withdrawn"]
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise TariffError("this record of sheets has been edited or damaged. Restore it from a copy.", source) from None
    if order and record.order != order:
        message = f"these are the sheets of {record.order}, not of {order}. If the file was copied here, delete it."
        raise TariffError(message, source)
    return record


def _content(record: SheetRecord) -> dict[str, Any]:
    sheets = [
        {name: getattr(sheet, name) for name in ("number", "revision", "label", "order", "document", "reserved")}
        | {
            "effective": str(sheet.effective),
            "cancels": [asdict(each) for each in sheet.cancels],
            "starts": sheet.starts and sheet.starts._asdict(),
            "place": sheet.place,
            "serial": sheet.serial,
            "page": sheet.page,
        }
        for sheet in record.sheets
    ]
    particulars = {name: getattr(record, name) for name in ("order", "supplement", "particulars", "withdrawn")}
    return {"format": _FORMAT, **particulars, "sheets": sheets}


def _sheet(stored: Any) -> Sheet:
    read = {
        "effective": date.fromisoformat(stored["effective"]),
        "cancels": tuple(SheetRevision(**each) for each in stored["cancels"]),
        "starts": stored["starts"] and SheetStart(**stored["starts"]),
    }
    return Sheet(**stored | read)


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _digest(content: Any) -> str:
    """Blind to line ends and to the order of keys, which version control and editors may change."""
    canonical = json.dumps({key: value for key, value in content.items() if key != "digest"}, sort_keys=True)
    return f"#{hashlib.sha256(canonical.encode()).hexdigest()}"
