"""Serves the preview to this machine only. A page reloads when a file is saved, and lists any faults."""

import json
import mimetypes
import sys
import threading
import uuid
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

from tariff_pub.bundled import bundled
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError
from tariff_pub.publish.filings import FilingJob
from tariff_pub.publish.site.preview import Preview, stamps
from tariff_pub.writers.escaping import escape

HOST = "127.0.0.1"
_STATE = ".serve/state.json"
_TYPES = {".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_BARE_PAGE = (
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>{0}</title><link rel="icon" href="data:,">'
    '</head><body style="font-family:sans-serif"><h1>{0}</h1><p><a href="/">Home</a></p></body></html>'
)


class LiveSite:
    """Keeps the preview in step with the files on disk.

    `version` changes with each save. `faults` are those that the last check of the library found.
    """

    def __init__(self, tariffs: Path, drafts: bool, filing_job: FilingJob | None = None) -> None:
        self._new_preview = partial(Preview, tariffs, drafts, filing_job)
        self._watched = (tariffs, Templates(tariffs).folders[0])
        self._scan_lock, self._build_lock = threading.Lock(), threading.Lock()
        self._stamps = stamps(*self._watched)
        self._preview = self._new_preview()
        self._last_good: dict[str, bytes] = {}
        self.version = uuid.uuid4().hex
        self.faults: list[str] = []

    def refresh(self) -> tuple[str, Preview]:
        """Starts a new preview if any file has changed, and gives the current version and preview."""
        with self._scan_lock:
            if (now := stamps(*self._watched)) != self._stamps:
                self._stamps, self._preview = now, self._new_preview()
                self.version, self.faults = uuid.uuid4().hex, []
            return self.version, self._preview

    def answer(self, path: str) -> tuple[HTTPStatus, bytes]:
        """The status and content for a path. While the library has a fault, the last good content stands in."""
        if path == _STATE:
            return HTTPStatus.OK, json.dumps({"version": self.refresh()[0], "faults": self.faults}).encode()
        version, preview = self.refresh()
        faults = []
        with self._build_lock:
            try:
                content = preview.file(path)
            except Exception as error:  # whatever a half-made edit sets off, the server goes on
                faults = [str(each) for each in error.faults] if isinstance(error, TariffError) else [repr(error)]
                content = self._last_good.get(path)
            if content is not None:
                self._last_good[path] = content
        if not path.endswith(".html"):
            missing = HTTPStatus.SERVICE_UNAVAILABLE if faults else HTTPStatus.NOT_FOUND
            return (missing, "\n".join(faults).encode()) if content is None else (HTTPStatus.OK, content)
        status = HTTPStatus.NOT_FOUND if content is None and not faults else HTTPStatus.OK
        bare = _BARE_PAGE.format("This page cannot be made yet" if faults else "There is no such page").encode()
        return status, _with_live_script(content or bare, version, faults)


def _with_live_script(html: bytes, version: str, faults: list[str]) -> bytes:
    state = escape(json.dumps({"address": f"/{_STATE}", "version": version, "faults": faults}, ensure_ascii=False))
    script = (bundled("site") / "live.js").read_text(encoding="utf-8")
    before, end, after = html.rpartition(b"</body>")
    return before + f'<script data-state="{state}">{script}</script>'.encode() + end + after


class Server(ThreadingHTTPServer):
    """Serves a live site on a port of this machine."""

    # On Windows, reusing an address would let two servers share one port.
    allow_reuse_address = sys.platform != "win32"
    request_queue_size = 64

    def __init__(self, site: LiveSite, port: int) -> None:
        self.site = site
        try:
            super().__init__((HOST, port), _Handler)
        except OSError as error:
            raise TariffError(f"port {port} cannot be used: {error.strerror}. Choose another with --port.") from None


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def do_GET(self) -> None:
        """Answers a GET or a HEAD request."""
        # Another name for this address would let a page from elsewhere read unpublished rates.
        if self.headers.get("Host", HOST).partition(":")[0].lower() not in (HOST, "localhost"):
            return self.send_error(HTTPStatus.FORBIDDEN, f"Open the preview at {HOST}")
        path = unquote(urlsplit(self.path).path).removeprefix("/")
        path += "index.html" if path.endswith("/") or not path else ""
        status, content = self.server.site.answer(path)
        kind = _TYPES.get(Path(path).suffix) or mimetypes.guess_type(path)[0] or "application/octet-stream"
        with suppress(ConnectionError):
            self.send_response(status)
            self.send_header("Content-Type", kind if status == HTTPStatus.OK or "html" in kind else "text/plain")
            self.send_header("Content-Length", str(len(content)))
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            if self.command == "GET":  # HEAD gets the headers alone
                self.wfile.write(content)
        return None

    do_HEAD = do_GET

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is kept for faults."""
