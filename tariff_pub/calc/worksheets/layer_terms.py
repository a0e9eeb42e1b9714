"""Which layers are in each rate that an adjustment derives, so that notices can say when each part ends."""

from collections import defaultdict
from statistics import mode

from tariff_pub.calc.worksheets.cells import new_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.model.edition import LayerTerm, LayerTerms


def layer_terms(result: Derivation) -> LayerTerms:
    """By charge. A figure whose layers differ from the rest of its charge, as where one is zero, has its own entry."""
    network = result.network
    terms = {
        cell: LayerTerm(*row.term)
        for grid in network.grids
        for row in grid.rows
        if row.term
        for cell in row.cells.values()
        if result.values.get(cell)
    }
    by_charge: dict[str, dict[str, tuple[LayerTerm, ...]]] = defaultdict(dict)
    for name in network.bound if terms else ():
        figure, cell = result.base.figures[name], network.cells[new_id(name)]
        # Only a rate that names the layers' sum outright is made of them.
        near = {used for each in cell.uses for used in network.cells[each].uses}
        if own := {terms[each] for each in near & terms.keys()}:
            by_charge[f"{figure.document}.{figure.charge}"][name] = tuple(sorted(own))
    layers = {}
    for charge, figures in by_charge.items():
        layers[charge] = usual = mode(figures.values())
        layers |= {name: own for name, own in figures.items() if own != usual}
    return layers
