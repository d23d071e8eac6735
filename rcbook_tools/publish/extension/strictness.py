"""Make any warning fail the build, however it was started, and keep failing until it is mended."""

from pathlib import Path

from sphinx.application import ENV_PICKLE_FILENAME, Sphinx


def forget_failed_build(app: Sphinx, exception: Exception | None) -> None:
    # Sphinx does not read an unchanged page twice, so the next build would pass in silence.
    if exception or app._warncount:
        (Path(app.doctreedir) / ENV_PICKLE_FILENAME).unlink(missing_ok=True)


def setup(app: Sphinx) -> dict[str, bool]:
    app.keep_going = True  # report every warning, then exit with an error: the same as -W --keep-going
    app.connect("build-finished", forget_failed_build, priority=900)
    return {"parallel_read_safe": True}
