"""Faults in the user's data: collected as records, raised together."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True, order=True)
class Source:
    """Where something was typed. Line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing to mend, with its remedy in the message. A warning stops nothing."""

    message: str
    source: Source | None = None
    warning: bool = False

    def __str__(self) -> str:
        text = f"warning: {self.message}" if self.warning else self.message
        return f"{self.source}: {text}" if self.source else text


class TariffError(Exception):
    """The user's data has one fault or more."""

    def __init__(self, problem: str | Iterable[Fault], source: Source | None = None) -> None:
        self.faults = (Fault(problem, source),) if isinstance(problem, str) else tuple(problem)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    def at(self, source: Source) -> list[Fault]:
        """The faults, with those that have no place yet put at `source`."""
        return [Fault(fault.message, fault.source or source, fault.warning) for fault in self.faults]


class UsageError(TariffError):
    """The call is wrong, whatever the data holds."""


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a misspelling of."""
    from difflib import get_close_matches

    return next(iter(get_close_matches(name[:80], list(known), n=1)), None)


def suggest(name: str, known: Iterable[str]) -> str:
    """A closing sentence for a message about an unknown name: the nearest name, or else the choices."""
    choices = list(known)
    if close := nearest(name, choices):
        return f"Did you mean {close}?"
    if not choices:
        return "There are none to choose from."
    return f"Choose from {', '.join(choices[:20])}{' and more' if len(choices) > 20 else ''}."


class SealWarning(UserWarning):
    """An edition that is being read may not be what was approved: its seal is broken or gone."""
