"""A four-block charge on many volumes, exact to the cent, beside OpenFisca and a bare NumPy kernel.

python -m benchmarks.kernel [VOLUMES]
"""

import sys
import time
from dataclasses import replace

import numpy as np
from openfisca_core.taxscales import MarginalRateTaxScale

from tariff_pub.bundled import bundled
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.formulas import Memo
from tariff_pub.calc.bulk.run import BulkRun, Usage
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.library.library import Library

AT_ONCE = 12 * 16_384  # the monthly volumes that a customer file is priced in; the bare kernel gets the same slices


def in_turns(*contenders):
    """Each one's best processor time of three rounds, with its result."""
    best = {}
    for work in contenders * 3:
        start = time.process_time()
        result = work()
        best[work] = min(time.process_time() - start, best.get(work, [float("inf")])[0]), result
    return best.values()


def main(count):
    edition = Library(bundled("tariffs")).edition("egd", "2024-01-01")
    charge = edition.documents["rate_1"].charges["distribution"]
    plan = plan_for(edition, "rate_1", None, "sales")
    plan = replace(plan, items=tuple(item for item in plan.items if item.id == "rate_1.distribution"))
    sizes = [int(block.size) for block in charge.blocks[:-1]]
    rates = [int(figure.value.number * 10_000) for figure in charge.figures]
    assert len(rates) == 4
    volumes = np.random.default_rng(1).integers(0, 600, count)
    slices = [volumes[start : start + AT_ONCE] for start in range(0, count, AT_ONCE)]

    def ours(some):
        return BulkRun(plan, edition.entry.effective, Usage(exact.array(some), Memo(), months=(1,)), {}).cents()

    def bare(left):
        total = 5_000
        for size, rate in zip(sizes, rates, strict=False):
            taken = np.minimum(left, size)
            total, left = total + taken * rate, left - taken
        return (total + left * rates[-1]) // 10_000

    scale, floats = MarginalRateTaxScale(), volumes.astype(np.float64)
    for start, rate in zip(np.cumsum([0, *sizes]), rates, strict=True):
        scale.add_bracket(int(start), rate / 10_000)

    (our_time, our_cents), (bare_time, bare_cents), (peer_time, peer_cents) = in_turns(
        lambda: np.concatenate([ours(some) for some in slices]),
        lambda: np.concatenate([bare(some) for some in slices]),
        lambda: scale.calc(floats),
    )
    assert (our_cents == bare_cents).all()
    assert abs(our_cents - peer_cents).max() < 0.501
    for name, seconds in (("tariff-pub", our_time), ("OpenFisca", peer_time), ("bare NumPy", bare_time)):
        print(f"{name}: {count / seconds / 1e6:.1f} million volumes/s")
    print(f"speed against OpenFisca: {peer_time / our_time:.2f} times (target: at least 2)")
    print(f"speed against bare NumPy: {bare_time / our_time:.2f} times (target: at least 0.5)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10_000_000)
