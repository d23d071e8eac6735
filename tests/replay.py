"""Stands in for nbval's kernel, so that nbval compares the outputs of the run that the site is also built from."""

from collections import deque


class Replay:
    def __init__(self, code, run):
        self.waiting = deque(zip(code, run.outputs, strict=True))
        self.messages = deque()

    def execute_cell_input(self, source, allow_stdin=None):
        while (cell := self.waiting.popleft())[0] != source:  # pytest may have been asked for some cells only
            pass
        sent = [(output["output_type"], output) for output in cell[1]] + [("status", {"execution_state": "idle"})]
        self.messages = deque({"msg_type": kind, "content": content, "parent_header": {}} for kind, content in sent)

    def get_message(self, stream, timeout=None):
        return self.messages.popleft()

    def is_alive(self):
        return True

    def await_reply(self, *_, **__):
        pass

    await_idle = stop = await_reply
