import os
import shutil
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from rcbook_tools.publish.site import built_site
from rcbook_tools.publish.sources import STATIC_OUTPUT

os.environ.update(STATIC_OUTPUT)

settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("quick")
# Hypothesis also draws the literals of whatever modules are loaded, so examples would vary with the tests run before.
# No setting turns that off.
pytest.MonkeyPatch().setattr(providers, "is_local_module_file", lambda path: False)


def pytest_collectstart(collector):
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("text/html",)  # nbval: references store the same content as text


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Keep a file on one worker, as a notebook's cells need, unless its tests are slow and marked to be spread."""
    for item in items:
        if not item.get_closest_marker("spread"):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))


@pytest.fixture(scope="session")
def site(tmp_path_factory, worker_id):
    """The built site: the folder named by RCBOOK_SITE, or else the whole book, built once for all workers."""
    if chosen := os.environ.get("RCBOOK_SITE"):
        return Path(chosen).resolve()
    shared = tmp_path_factory.getbasetemp()
    shared = shared if worker_id == "master" else shared.parent
    with FileLock(shared / "site.lock"):
        if not (shared / "site").exists():
            with built_site() as built:
                shutil.copytree(built, shared / "site")
    return shared / "site"
