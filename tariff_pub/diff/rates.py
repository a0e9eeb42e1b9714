"""Compares the figures and the conditions of one document in two editions."""

from collections.abc import Iterator
from fractions import Fraction

from tariff_pub.diff.records import ConditionChange, RateChange, RateStatus
from tariff_pub.diff.words import plain_words
from tariff_pub.measures.values import percent_change, rounded
from tariff_pub.model.charge import Charge, Figure
from tariff_pub.model.conditions import Condition, conditions_of
from tariff_pub.model.document import Document


def rate_changes(old: Document | None, new: Document | None) -> Iterator[RateChange]:
    """Every figure of either, changed or not, in the new one's order."""
    before, after = _figures(old), _figures(new)
    return (rate_change(before.get(key), after.get(key)) for key in after | before)


def _figures(document: Document | None) -> dict[str, Figure]:
    charges = document.charges.values() if document else ()
    return {figure.id.partition(".")[2]: figure for charge in charges for figure in charge.figures}


def rate_change(old: Figure | None, new: Figure | None) -> RateChange:
    """Compares one figure's two values. One side may be missing, but not both."""
    figure = new or old
    assert figure
    was, now = (each.value.amount if each else None for each in (old, new))
    change = percent = None
    if old and new and was is not None and now is not None and old.unit == new.unit:
        change = rounded(Fraction(now) - Fraction(was), max(old.value.places, new.value.places))
        percent = percent_change(was, now)
    return RateChange(
        id=figure.id,
        schedule=figure.document,
        label=figure.label,
        unit=str(figure.unit),
        old=was,
        new=now,
        change=change,
        percent=percent,
        status=_status(old, new),
        old_unit=str((old or figure).unit),
        derived=figure.formula is not None,
    )


def _status(old: Figure | None, new: Figure | None) -> RateStatus:
    if old is None or new is None:
        return "added" if new else "withdrawn"
    if "unknown" in (old.value.kind, new.value.kind):
        return "not_on_record"
    same = (old.value.amount, old.value.text, old.unit) == (new.value.amount, new.value.text, new.unit)
    return "unchanged" if same else "changed"


def condition_changes(old: Document, new: Document) -> Iterator[ConditionChange]:
    """The limits, seasons, dates and other conditions of a document that differ.

    Those of a charge that came or went are left out, since its figures tell of it.
    """
    before, after = conditions_of(old), conditions_of(new)
    for key, either in (before | after).items():
        was, now = before.get(key), after.get(key)
        in_both = not either.charge or (either.charge in old.charges and either.charge in new.charges)
        if in_both and _bare(was) != _bare(now):
            yield ConditionChange(f"{new.id}.{key}", new.id, either.label, _shown(was, old), _shown(now, new))


def _bare(condition: Condition | None) -> str:
    return "".join(condition.text.split()) if condition else ""


def _shown(condition: Condition | None, document: Document) -> str | None:
    if condition is None:
        return None
    group, _, rest = condition.key.partition(".")
    if group == "seasons":
        return document.seasons[rest].label
    if condition.charge and rest.endswith((".blocks", ".bands")):
        return _tiers(document.charges[condition.charge])
    return plain_words(condition.text) if rest.endswith(".note") else condition.text


def _tiers(charge: Charge) -> str:
    return "; ".join(tier.label for tier in charge.tiers)
