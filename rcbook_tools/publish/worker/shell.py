"""Run cells in IPython, and keep what a Jupyter kernel would send, without the kernel's second of start-up."""

import base64
import os
import sys
from pathlib import Path
from typing import Any

from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

Output = dict[str, Any]
WIDGET = "application/vnd.jupyter.widget-view+json"


class Transcript:
    """A cell's outputs, in order. The streams go to files, which also catches what compiled code prints."""

    def __init__(self, folder: Path) -> None:
        self.outputs: list[Output] = []
        self.streams = {}
        for name, number in (("stdout", 1), ("stderr", 2)):
            with (folder / name).open("ab") as file:
                os.dup2(file.fileno(), number)
            setattr(sys, name, open(number, "w", encoding="utf-8", newline="\n", closefd=False))  # noqa: SIM115
            self.streams[name] = (folder / name).open(encoding="utf-8", errors="replace", newline="")

    def flush(self) -> None:
        for name, file in self.streams.items():
            getattr(sys, name).flush()
            if text := file.read():
                self.outputs.append({"output_type": "stream", "name": name, "text": text})

    def add(self, kind: str, **fields: Any) -> None:
        self.flush()
        self.outputs.append({"output_type": kind, **fields})

    def show(self, kind: str, data: dict[str, Any], metadata: dict[str, Any] | None, **fields: Any) -> None:
        # A widget is made as in a reader's notebook, but is dead without its kernel. Its picture stands beside it.
        kept = {mime: _as_text(value) for mime, value in data.items() if mime != WIDGET}
        self.add(kind, data=kept, metadata=metadata or {}, **fields)

    def take(self) -> list[Output]:
        self.flush()
        outputs, self.outputs = self.outputs, []
        return outputs


def _as_text(value: object) -> object:
    return base64.b64encode(value).decode() if isinstance(value, bytes) else value


class Result(DisplayHook):
    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        shell: Any = self.shell
        shell.transcript.show("execute_result", format_dict, md_dict, execution_count=shell.cell_number)


class Display(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_: Any, **__: Any) -> None:
        self.shell.transcript.show("display_data", data, metadata)

    def clear_output(self, wait: bool = False) -> None:
        self.shell.transcript.take()


class Shell(InteractiveShell):
    transcript: Transcript
    cell_number = 0

    def _showtraceback(self, etype: Any, evalue: Any, stb: list[str]) -> None:
        self.transcript.add("error", ename=etype.__name__, evalue=str(evalue), traceback=stb)

    def show_usage_error(self, exc: Exception) -> None:
        self._showtraceback(type(exc), exc, [f"UsageError: {exc}"])

    def enable_gui(self, gui: object = None) -> None:
        """pyplot asks for this."""


def run_cells(cells: list[str], folder: Path) -> list[list[Output]]:
    """Return each cell's outputs. An error is an output too, and the cells below it still run."""
    (folder / "cwd").mkdir()
    os.chdir(folder / "cwd")
    os.environ["IPYTHONDIR"] = str(folder)
    shell = Shell.instance(
        config=Config({"HistoryManager": {"enabled": False}}), displayhook_class=Result, display_pub_class=Display,
        colors="nocolor", separate_out="", separate_out2="",
    )  # fmt: skip
    shell.transcript = Transcript(folder)
    outputs = []
    for number, source in enumerate(cells, start=1):
        shell.cell_number = number
        if isinstance(shell.run_cell(source, store_history=True).error_in_exec, KeyboardInterrupt):
            raise SystemExit(130)
        outputs.append(shell.transcript.take())
    return outputs
