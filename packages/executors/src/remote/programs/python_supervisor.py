"""The first process of a container that runs Python. node-supervisor.ts says what it is for."""

import base64
import codecs
import contextlib
import json
import os
import queue
import select
import signal
import subprocess
import sys
import threading
import time
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from python_memory import uses_more_than

CHUNK = 512 * 1024
MEMORY_CHECK_SECONDS = 0.05
# Reads the guest's source from its pipe, as the first line.
BOOTSTRAP = (
    "import json, os, sys; pipe = os.fdopen(int(sys.argv[1]), 'rb');"
    "exec(compile(json.loads(pipe.readline()), '<guest>', 'exec'))"
)

lock = threading.Lock()
known: dict[str, tuple[int, int]] = {}


def send_line(line: bytes) -> None:
    with lock:
        sys.stdout.buffer.write(line + b"\n")
        sys.stdout.buffer.flush()


def send(**message: object) -> None:
    send_line(json.dumps(message).encode())


class Guest:
    """One guest process. Threads do its reading and writing, so a stuck guest blocks nothing else."""

    def __init__(self, source: str, settings: dict[str, Any]) -> None:
        their_input, self.input = os.pipe()
        self.output, their_output = os.pipe()
        self.text, their_text = os.pipe()
        self.alive = True
        self.running = False
        self.memory_mb: float | None = settings.get("memoryMb")
        self.inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        arguments = [str(their_input), str(their_output), json.dumps(settings)]
        self.process = subprocess.Popen(
            [sys.executable, "-c", BOOTSTRAP, *arguments],
            stdin=subprocess.DEVNULL,
            stdout=their_text,
            stderr=their_text,
            pass_fds=(their_input, their_output),
            start_new_session=True,
        )
        for descriptor in (their_input, their_output, their_text):
            os.close(descriptor)
        # The kernel should pick the guest when memory runs out.
        with contextlib.suppress(OSError), open(f"/proc/{self.process.pid}/oom_score_adj", "w") as file:
            file.write("1000")
        self.inbox.put(json.dumps(source).encode() + b"\n")
        for work in (self.feed, self.relay, self.watch_memory):
            threading.Thread(target=work, daemon=True).start()

    def kill(self) -> None:
        self.alive = False
        self.inbox.put(b"")
        with contextlib.suppress(OSError):
            os.killpg(self.process.pid, signal.SIGKILL)

    def kill_if_too_large(self) -> bool:
        """Does what the kernel does in a container, so the host reads the exit code in the same way."""
        if self.memory_mb is None or not uses_more_than(self.process.pid, self.memory_mb):
            return False
        with contextlib.suppress(OSError):
            os.killpg(self.process.pid, signal.SIGKILL)
        return True

    def watch_memory(self) -> None:
        while self.memory_mb and self.alive and self.process.returncode is None:
            self.kill_if_too_large()
            time.sleep(MEMORY_CHECK_SECONDS)

    def feed(self) -> None:
        with contextlib.suppress(OSError), open(self.input, "wb") as pipe:
            while line := self.inbox.get():
                pipe.write(line)
                pipe.flush()

    def relay(self) -> None:
        decoder = codecs.getincrementaldecoder("utf-8")("replace")
        watched = [self.text, self.output]
        rest = bytearray()
        while self.alive:
            ready = select.select(watched, [], [], 0.2)[0]
            if not ready and self.process.poll() is not None:
                break
            # Text comes first, as the code's children wrote it before the step's end.
            for descriptor in ready:
                chunk = os.read(descriptor, 1 << 16)
                if not chunk:
                    watched.remove(descriptor)
                elif descriptor == self.text:
                    text = decoder.decode(chunk)
                    if self.running:
                        send(type="print", text=text.removesuffix("\n"))
                else:
                    rest += chunk
                    if b"\n" in chunk:
                        *lines, rest = rest.split(b"\n")
                        self.pass_on(lines)
        code = self.process.wait()
        os.close(self.text)
        os.close(self.output)
        if self.alive:
            send(type="exit", code=code if code >= 0 else 128 - code)

    def pass_on(self, lines: list[bytearray]) -> None:
        for line in lines:
            if line.startswith(b'{"type": "done"'):
                # The step that took the memory is to get the error, and not the one after it.
                if self.kill_if_too_large():
                    return
                self.running = False
            if self.alive:
                send_line(bytes(line))


def version(path: str) -> tuple[int, int]:
    stats = os.lstat(path)
    return stats.st_size, stats.st_ctime_ns


def collect(folder: str) -> None:
    for parent, _, names in os.walk(folder):
        for path in (os.path.join(parent, name) for name in names):
            with contextlib.suppress(OSError):
                if os.path.islink(path) or not os.path.isfile(path) or known.get(path) == version(path):
                    continue
                known[path] = version(path)
                with open(path, "rb") as file:
                    for at in range(0, known[path][0] or 1, CHUNK):
                        data = base64.b64encode(file.read(CHUNK)).decode()
                        send(type="file", path=path, data=data, append=at > 0)


def write(path: str, data: str, append: bool) -> None:
    os.makedirs(os.path.dirname(path), exist_ok=True)
    with open(path, "ab" if append else "wb") as file:
        file.write(base64.b64decode(data))
    known[path] = version(path)


def main() -> None:
    guest = None
    # As the first process, this one then gets no signal that the code sends.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    for line in sys.stdin.buffer:
        message = json.loads(line)
        kind = message.pop("type")
        if guest and kind in ("start", "kill"):
            guest.kill()
        if kind == "start":
            guest = Guest(message.pop("source"), message)
        elif kind == "write":
            write(**message)
        elif kind == "collect":
            for folder in message["folders"]:
                collect(folder)
            send(type="collected")
        elif guest and kind != "kill":
            guest.running = guest.running or kind == "run"
            guest.inbox.put(line)
    if guest:
        guest.kill()
    os._exit(0)


main()
