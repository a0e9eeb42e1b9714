"""Collects faults, so that one run reports them all."""

from collections.abc import Iterator
from contextlib import contextmanager

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.model.references import BrokenReference


class FaultLog:
    """Gathers faults while reading goes on.

    `unreadable` holds the documents and charges already reported, so that references to them add no noise.
    """

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.unreadable: set[str] = set()

    @property
    def errors(self) -> list[Fault]:
        """The faults that are more than warnings."""
        return [fault for fault in self.faults if not fault.warning]

    def add(self, message: str, source: Source) -> None:
        """Logs one fault."""
        self.faults.append(Fault(message, source))

    def absorb(self, other: "FaultLog") -> None:
        """Takes over what another log has found."""
        self.faults.extend(other.faults)
        self.unreadable |= other.unreadable

    @contextmanager
    def catching(self, source: Source) -> Iterator[None]:
        """Logs the faults that the block raises, and goes on. Those with no place yet are put at `source`."""
        try:
            yield
        except TariffError as error:
            if not (isinstance(error, BrokenReference) and error.wanted & self.unreadable):
                self.faults.extend(error.at(source))

    def raise_any(self) -> None:
        """Raises all the faults together, unless there are only warnings."""
        if errors := self.errors:
            raise TariffError(in_order(errors))


def in_order(faults: list[Fault]) -> list[Fault]:
    """Faults as they are reported.

    Once each, by file and line: editions inherit files, and so meet the same fault again.
    """
    return sorted(dict.fromkeys(faults), key=lambda fault: fault.source or Source(""))
