import os
import shutil
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers
from nbval.plugin import IPyNbFile

from rcbook_tools.publish.execute import Runner, code_of
from rcbook_tools.publish.site import built_site
from rcbook_tools.publish.sources import book_root, executed_folder
from tests.replay import Replay

os.environ["RCBOOK_STATIC"] = "1"  # figures without widgets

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

RUNNER = pytest.StashKey()


def pytest_addoption(parser):
    parser.addoption("--own-kernels", action="store_true", help="let nbval run each notebook in a Jupyter kernel")


def pytest_configure(config):
    config.option.loadscopereorder = False  # xdist would start with the files that have most tests, however quick


def shared_runner(config):
    if RUNNER not in config.stash:
        config.stash[RUNNER] = Runner(executed_folder())
        config.add_cleanup(config.stash[RUNNER].__exit__)
    return config.stash[RUNNER]


@pytest.fixture(scope="session")
def runner(pytestconfig):
    """Runs code as the build does, and shares the build's runs."""
    return shared_runner(pytestconfig)


def pytest_collectstart(collector):
    if not isinstance(collector, IPyNbFile):
        return
    collector.skip_compare += ("text/html",)  # references store the same content as text

    def use_the_builds_run():
        code = code_of(collector.nb)
        collector.kernel = Replay(code, shared_runner(collector.config).run(code))
        collector.setup_sanitize_files()

    if not collector.config.getoption("own_kernels"):
        collector.setup = use_the_builds_run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Keep a file on one worker, as a notebook's cells need, unless its tests are slow and marked to be spread."""
    for item in items:
        if not item.get_closest_marker("spread"):
            item.add_marker(pytest.mark.xdist_group(f"{item.path.parent.name}-{item.path.stem}"))
    if hasattr(config, "workerinput"):
        items.sort(key=turn_among(items))


def turn_among(items):
    """Return the order that keeps every worker busy: none waits for the site, and the small pieces come last."""
    on_site = [item.path for item in items if "site" in getattr(item, "fixturenames", ())]
    builder, needs_site = on_site[-1:], set(on_site)
    is_built = (book_root() / "_build" / "html" / "index.html").exists()

    def turn(item):
        if item.path.suffix == ".ipynb":
            return 5
        if item.get_closest_marker("spread"):
            return 4
        if item.path in builder:
            return 0
        return (1 if is_built else 3) if item.path in needs_site else 2

    return turn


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
