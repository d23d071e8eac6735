"""A real Chromium that reads the built site under a sub-path, cut off from everything else."""

import os

import pytest

from tests.browser.live_runtime import serve_release
from tests.browser.live_sample import sample_site
from tests.browser.reader import Reader
from tools.browser import DESKTOP, chromium, find_chromium, serve


@pytest.fixture(scope="session")
def browser():
    if find_chromium() is None:
        reason = "no Chromium on PATH; install it, or name one in RCBOOK_CHROMIUM"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def address(browser, site):
    with serve(site.parent) as root:
        yield f"{root}{site.name}/"


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """The sample book's site."""
    return sample_site(tmp_path_factory)


@pytest.fixture(scope="session")
def sample_address(browser, sample):
    with serve(sample.parent) as root:
        yield f"{root}{sample.name}/"


@pytest.fixture(scope="session")
def mirror(browser):
    """The address of the files that stand in for Pyodide's CDN."""
    with serve_release() as served:
        yield served


@pytest.fixture
def new_reader(browser, address):
    """Make readers, each with storage of their own."""
    readers = []

    def make(size=DESKTOP, address=address, **options):
        readers.append(Reader(browser, address, size, **options))
        return readers[-1]

    yield make
    for reader in readers:
        reader.close()


@pytest.fixture
def reader(new_reader):
    return new_reader()
