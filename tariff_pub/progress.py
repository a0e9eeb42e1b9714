"""How a long job reports to its caller."""

from collections.abc import Callable

Progress = Callable[[int, int | None], None]  # told the work done and, if it is known, the total
