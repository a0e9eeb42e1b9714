"""A live preview of the site."""

import threading
import time
from collections.abc import Callable
from pathlib import Path

from tariff_pub.api.check import check
from tariff_pub.api.filing import filing_job
from tariff_pub.errors import Fault
from tariff_pub.library.library import Library
from tariff_pub.publish.site.server import HOST, LiveSite, Server
from tariff_pub.publish.workers import worker_pool

_PAUSE = 0.2  # seconds between looks at the files


def serve(
    library: Library,
    *,
    port: int = 8000,
    drafts: bool = False,
    ready: Callable[[str], None] | None = None,
    checked: Callable[[list[Fault]], None] | None = None,
) -> None:
    """Runs until it is interrupted, and writes no file. Port 0 takes any that is free.

    `ready` is told the address. `checked` is told the library's faults, at the start and after each save.
    """
    library.book_ids()
    site, last_checked = LiveSite(library.root, drafts, filing_job), None
    # Checks run in a process of their own, so that no page waits for one. It starts before any thread or socket.
    with worker_pool(1, _nothing) as checker:
        checker.submit(_nothing).result()
        with Server(site, port) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                if ready:
                    ready(f"http://{HOST}:{server.server_port}/")
                while True:
                    if (version := site.refresh()[0]) != last_checked:
                        faults, last_checked = checker.submit(_faults, library.root).result(), version
                        if site.refresh()[0] == version:
                            site.faults = [str(fault) for fault in faults if not fault.warning]
                            if checked:
                                checked(faults)
                    time.sleep(_PAUSE)
            finally:
                server.shutdown()


def _nothing() -> None:
    pass


def _faults(tariffs: Path) -> list[Fault]:
    try:
        return check(Library(tariffs))
    except Exception as error:  # a file can vanish while it is read, and the next save is checked afresh
        return [Fault(f"the library could not be checked: {error}. Save the file again.")]
