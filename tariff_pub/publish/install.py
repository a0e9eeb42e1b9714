"""Moves a finished build's files into the output folder: all of them, or none."""

import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake.files import inside, unwritable
from tariff_pub.publish.manifest import Manifest, digest_on_disk, write_manifest


def install(
    out: Path, staging: Path, old: Manifest, new: Manifest, on_disk: Mapping[str, str | None]
) -> tuple[int, int]:
    """Brings the output folder from the `old` manifest to the `new`.

    `staging` holds each new file under its digest. Gives the numbers of files written and removed.
    """
    found = {name: on_disk[name] if name in on_disk else digest_on_disk(out / name) for name in new.files}
    changed = [name for name, written in new.files.items() if found[name] != written.digest]
    # A leftover that someone has edited since is theirs now.
    stale = [name for name, written in old.files.items() if name not in new.files and on_disk[name] == written.digest]
    _refuse_strangers(out, [name for name in changed if name not in old.files])
    for folder in {name.rpartition("/")[0] for name in (*changed, *stale)}:
        inside(out, folder)
    if changed or stale:
        # Should the process be killed from here on, the next build knows every file as its own and finishes the work.
        write_manifest(out, Manifest(old.files | new.files | {name: old.files[name] for name in stale}))
        try:
            _swap(out, staging, {name: new.files[name].digest for name in changed}, stale)
        except BaseException:
            write_manifest(out, old)
            raise
    if changed or stale or new != old:
        write_manifest(out, new)
    _remove_empty_folders(out, stale)
    return len(changed), len(stale)


def _refuse_strangers(out: Path, names: list[str]) -> None:
    message = "the build needs this name, but did not write the file. Move it away, or choose another --out."
    if taken := [name for name in names if os.path.lexists(out / name)]:
        raise TariffError(Fault(message, Source(str(out / name))) for name in taken[:10])


def _swap(out: Path, staging: Path, changed: Mapping[str, str], stale: list[str]) -> None:
    """All copying is done first, so that what remains is a moment's renaming, and can be undone."""
    # Of the files that have the same content, one takes the staged file itself and the rest get copies.
    takers = {digest: name for name, digest in changed.items()}
    sources = {
        name: staging / (digest if takers[digest] == name else f"new-{number}")
        for number, (name, digest) in enumerate(changed.items())
    }
    moves = [(out / name, sources.get(name), staging / f"old-{at}") for at, name in enumerate([*changed, *stale])]
    done = []
    target = out
    try:
        for name, (target, incoming, kept) in zip([*changed, *stale], moves, strict=True):
            if incoming:
                if takers[changed[name]] != name:
                    shutil.copyfile(staging / changed[name], incoming)
                target.parent.mkdir(parents=True, exist_ok=True)
            if target.is_file():
                _keep(target, kept)
        for target, incoming, kept in moves:
            done.append((target, kept))
            if incoming:
                incoming.replace(target)
            else:
                target.unlink()
    except BaseException as error:
        for moved, kept in reversed(done):
            with suppress(OSError):
                if kept.exists():
                    kept.replace(moved)
                else:
                    moved.unlink()
        raise (unwritable(target, error) if isinstance(error, OSError) else error) from None


def _keep(path: Path, kept: Path) -> None:
    try:
        kept.hardlink_to(path)
    except OSError:  # a file share may have no links
        shutil.copyfile(path, kept)


def _remove_empty_folders(out: Path, removed: list[str]) -> None:
    for folder in sorted({parent for name in removed for parent in Path(name).parents[:-1]}, reverse=True):
        with suppress(OSError):
            (out / folder).rmdir()
