"""Runs the command in its arguments, and carries its input and output as relay-protocol.ts describes."""

import base64
import contextlib
import os
import queue
import subprocess
import sys
import threading
import time

WINDOW = 64
HEARTBEAT_SECONDS = 1

their_input, to_child = os.pipe()
from_child, their_output = os.pipe()
child = subprocess.Popen(sys.argv[1:], stdin=their_input, stdout=their_output)
inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
# Frames that the host may not have, by number. The condition guards them and standard output.
kept: dict[int, bytes] = {}
changed = threading.Condition()


def emit(frame: bytes) -> None:
    with changed:
        sys.stdout.buffer.write(frame)
        sys.stdout.buffer.flush()


def pass_output() -> None:
    number = 0
    while chunk := os.read(from_child, 1 << 16):
        with changed:
            changed.wait_for(lambda: len(kept) < WINDOW)
            kept[number] = b"#%d %b\n" % (number, base64.b64encode(chunk))
            emit(kept[number])
        number += 1
    os._exit(child.wait())


def pass_input() -> None:
    """Has a thread of its own, so that confirmations are read while the child is not reading."""
    with contextlib.suppress(OSError), open(to_child, "wb") as pipe:
        while True:
            pipe.write(inbox.get())
            pipe.flush()


def beat() -> None:
    while True:
        time.sleep(HEARTBEAT_SECONDS)
        emit(b"\n")


def confirm(received: int, resend: bool) -> None:
    with changed:
        for number in list(kept):
            if number < received:
                del kept[number]
            elif resend:
                emit(kept[number])
        changed.notify()


def main() -> None:
    os.close(their_input)
    os.close(their_output)
    for work in (pass_output, pass_input, beat):
        threading.Thread(target=work, daemon=True).start()
    expected = 0
    while header := sys.stdin.buffer.readline():
        number, received, resend, length = map(int, header.split())
        data = sys.stdin.buffer.read(length)
        if number == expected:
            expected += 1
            confirm(received, resend == 1)
            inbox.put(data)
    os._exit(0)


main()
