"""What a build's jobs are given, and what they give back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tariff_pub.library.filings.files import FilingSummary
from tariff_pub.library.library import Library
from tariff_pub.publish.fingerprints import Fingerprints

if TYPE_CHECKING:
    from tariff_pub.compose.templates import Templates


@dataclass(frozen=True, slots=True)
class Deferred:
    """A file that is made only if `key`, a digest of all that it shows, differs from the last build's."""

    key: str
    make: Callable[[], bytes]


Files = Mapping[str, bytes | Deferred]


@dataclass(frozen=True, slots=True)
class Job:
    """One unit of a build's work.

    `run(workspace, *arguments)` gives files by their paths from the output folder, with / between the parts. It is
    skipped while `key`, a digest of its inputs, stays the same. `run` is a top-level function and the arguments are
    plain values, since both go to another process. The costliest jobs start first. With `mirror`, the files under its
    first folder are also written under its second. Jobs with the same `batch` have much of their work in common, and so
    go to one worker if there is enough else to keep the others busy.
    """

    name: str
    key: str
    run: Callable[..., Files]
    arguments: tuple[Any, ...] = ()
    cost: int = 1
    mirror: tuple[str, str] | None = None
    batch: str = ""


@dataclass
class Workspace:
    """The library and templates that a build's jobs share.

    `standing` holds the key of each deferred file that the last build left and that is still intact. `filings` are
    those that are ready to be built.
    """

    library: Library
    drafts: bool = False
    standing: Mapping[str, str] = field(default_factory=dict)
    filings: list[FilingSummary] = field(default_factory=list)

    @cached_property
    def templates(self) -> "Templates":
        """The library's templates. Jinja is imported only when a job needs them."""
        from tariff_pub.compose.templates import Templates

        return Templates(self.library.root)

    @cached_property
    def fingerprints(self) -> Fingerprints:
        """The digests that tell whether a job's inputs have changed."""
        return Fingerprints(self.library)

    def stale(self, path: str, key: str) -> bool:
        """Whether a deferred file with this key would have to be made."""
        return self.standing.get(path) != self.fingerprints.salted(key)
