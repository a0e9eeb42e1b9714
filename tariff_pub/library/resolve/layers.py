"""The terms of the layers that a rider's rate is made of, as edition.yaml gives them."""

from collections.abc import Collection

from tariff_pub.errors import suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.editions import EditionFile
from tariff_pub.model.edition import Edition, LayerTerm, LayerTerms


def layers_after(inherited: LayerTerms, file: EditionFile, replaced: Collection[str], log: FaultLog) -> LayerTerms:
    """The layers that hold once this edition is laid over the last. `replaced` are the documents that it has anew.

    A rate that has been reset is made of other layers, so it inherits none.
    """
    typed = file.typed
    reset = {*replaced, *typed.withdraws, *map(_charge_of, (*typed.changes, *typed.layers))}
    layers = {key: terms for key, terms in inherited.items() if not reset & {_charge_of(key), key.partition(".")[0]}}
    for key, terms in typed.layers.items():
        for place, term in enumerate(terms):
            if term.expires < term.starts:
                log.add(
                    "this layer expires before it starts. Correct one date.", file.tree.source("layers", key, place)
                )
        layers[key] = tuple(sorted({LayerTerm(term.starts, term.expires) for term in terms}))
    return layers


def check_layers(edition: Edition, file: EditionFile, log: FaultLog) -> None:
    """Logs each of the edition's own layers that belongs to no rate, or that its rate cannot hold."""
    known = {*edition.figures, *map(_charge_of, edition.figures)} if file.typed.layers else set()
    for key, terms in file.typed.layers.items():
        if key not in known and not log.unreadable & {_charge_of(key), key.partition(".")[0]}:
            log.add(
                f"{key} is not a charge or a figure. {suggest(key, sorted(known))}", file.tree.source("layers", key)
            )
        for place, term in enumerate(terms):
            if term.starts > edition.entry.effective:
                message = "this layer starts after the edition does. Give it in the edition whose rate holds it."
                log.add(message, file.tree.source("layers", key, place))


def _charge_of(key: str) -> str:
    return ".".join(key.partition("[")[0].split(".")[:2])
