"""Built sites, and a Chromium that reads them over HTTP under a sub-path and from the disk."""

import os
import threading
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from filelock import FileLock, Timeout
from playwright.sync_api import sync_playwright

from tariff_pub.api.build import build
from tariff_pub.library.library import Library
from tariff_pub.publish.site.jobs import site_jobs
from tariff_pub.publish.workspace import Deferred, Workspace
from tests.site.example import write_example
from tests.support import sample_library


@pytest.fixture(scope="module")
def browser(chromium):
    """Not for the whole run, since Playwright holds an event loop that other tests would meet."""
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="session")
def shared(tmp_path_factory):
    """A folder that lasts for one run, and that all of its pytest-xdist workers see."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


def once(marker, work, wait=True):
    """Only the first worker to come does the work. Without `wait`, the others do not stay for it."""
    with suppress(Timeout), FileLock(f"{marker}.lock", timeout=-1 if wait else 0):
        if not marker.exists():
            work()
            marker.touch()


@pytest.fixture(scope="session")
def example(shared):
    """The folder that holds the example's tariffs/ and build/."""
    root = shared / "example-site"
    once(shared / "example-built", lambda: build(Library(write_example(root)), root / "build"))
    return root


@pytest.fixture(scope="session")
def sample(shared):
    """The sample library's site, without the documents to download. A worker that comes early takes a share of it."""
    root, workspace = shared / "sample-site", Workspace(sample_library())

    def run(job):
        for name, content in job.run(workspace, *job.arguments).items():
            path = root / "build" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.make() if isinstance(content, Deferred) else content)

    jobs = list(site_jobs(workspace))
    for wait in (False, True):
        for number, job in enumerate(jobs):
            once(shared / f"sample-built-{number}", partial(run, job), wait)
    return root


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def hosted(root, way):
    if way == "file":
        yield f"{(root / 'build/site').as_uri()}/"
        return
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=root)) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/build/site/"
        server.shutdown()


class Reader:
    """One tab. Its clock stands at `today`, and it notes every error and every request that leaves the site."""

    def __init__(self, page, base):
        self.page, self.base, self.problems = page, base, []
        page.set_default_timeout(15000)
        page.on("console", lambda message: message.type == "error" and self.problems.append(message.text))
        page.on("pageerror", lambda error: self.problems.append(str(error)))
        page.on("dialog", lambda dialog: (self.problems.append("a script ran"), dialog.dismiss()))
        page.on("request", lambda asked: asked.url.startswith((base, "data:")) or self.problems.append(asked.url))

    def open(self, path, today="2024-05-01"):
        self.page.clock.set_fixed_time(f"{today}T12:00:00")
        self.page.goto(self.base + path)
        return self.page

    def search(self, query):
        """The addresses found, from the site's root."""
        self.page.fill(".md-search__input", query)
        self.page.wait_for_function(
            "q => document.querySelector('.md-search-result__list').dataset.query === q", arg=query
        )
        links = self.page.eval_on_selector_all(".md-search-result__link", "links => links.map(link => link.href)")
        return [link.removeprefix(self.base) for link in links]

    def rows(self, selector):
        script = "rows => rows.map(row => [...row.cells].map(cell => cell.innerText.trim().replace(/\\xa0/g, ' ')))"
        return self.page.eval_on_selector_all(f"{selector} tbody tr", script)


@pytest.fixture(params=["http", "file"])
def way(request):
    return request.param


@pytest.fixture
def reading(browser):
    @contextmanager
    def read(root, way="file", **options):
        with hosted(root, way) as base, browser.new_context(**options) as context:
            reader = Reader(context.new_page(), base)
            yield reader
            assert reader.problems == []

    return read
