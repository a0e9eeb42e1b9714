"""Where a PDF holds several revisions of one sheet, keeps the one in force and sets the others aside."""

import re
from dataclasses import replace
from datetime import date
from itertools import groupby
from typing import NamedTuple

from tariff_pub.importers.handbook.particulars import effective_date
from tariff_pub.importers.handbook.titles import name_cited
from tariff_pub.intake.documents.passages import Extract

_ALIKE = 0.8  # the share of their words that two revisions have in common


class _Revision(NamedTuple):
    page: int
    effective: date
    words: frozenset[str]


def sheets_in_force(extract: Extract, day: date | None) -> tuple[Extract, list[str]]:
    """The extract with only the latest revision of each sheet, up to `day`; and a point to review for each choice."""
    if extract.places != "page":
        return extract, []
    superseded: set[int] = set()
    points = []
    for revisions in _sheets(extract):
        if len({each.effective for each in revisions}) > 1:
            begun = [each for each in revisions if day is None or each.effective <= day]
            kept = max(begun, key=_effective) if begun else min(revisions, key=_effective)
            others = [each.page for each in revisions if each is not kept]
            superseded.update(others)
            points.append(
                f"Page {kept.page}, effective {kept.effective}, was read. Other revisions of that sheet were not:"
                f" page{'s' * (len(others) > 1)} {', '.join(map(str, others))}. Give --effective to read another."
            )
    passages = [
        replace(each, kind="margin", role="superseded") if each.place in superseded else each
        for each in extract.passages
    ]
    return replace(extract, passages=passages), points


def _effective(revision: _Revision) -> date:
    return revision.effective


def _sheets(extract: Extract) -> list[list[_Revision]]:
    """The dated pages, with those together that name the same schedule and say nearly the same."""
    by_schedule: dict[str, list[list[_Revision]]] = {}
    for page, group in groupby(extract.passages, lambda passage: passage.place):
        passages = list(group)
        named = next(filter(None, (name_cited(each.text) for each in passages if each.kind != "paragraph")), None)
        effective = effective_date([each for each in passages if each.kind == "margin"])
        text = " ".join(each.text for each in passages if each.kind != "margin")
        words = frozenset(re.findall("[a-z]{3,}", text.lower()))
        if named and effective and words:
            sheets = by_schedule.setdefault(named.id, [])
            alike = (each for each in sheets if len(each[-1].words & words) >= _ALIKE * len(each[-1].words | words))
            if (sheet := next(alike, None)) is None:
                sheets.append(sheet := [])
            sheet.append(_Revision(page, effective, words))
    return [sheet for sheets in by_schedule.values() for sheet in sheets]
