"""Measures the memory that a guest and its children really use, where no container limits it."""

import contextlib
import os


def processes_in(session: int) -> list[str]:
    found = []
    for name in filter(str.isdigit, os.listdir("/proc")):
        with contextlib.suppress(OSError):
            if os.getsid(int(name)) == session:
                found.append(name)
    return found


def kilobytes(path: str, fields: tuple[bytes, ...]) -> int | None:
    """The sum of these fields of a file in /proc, if it has any of them."""
    with contextlib.suppress(OSError), open(path, "rb") as file:
        sizes = [int(line.split()[1]) for line in file if line.startswith(fields)]
        return sum(sizes) if sizes else None
    return None


def resident(pid: str) -> int:
    """Is quick, but counts a page in full for each forked process that shares it."""
    return kilobytes(f"/proc/{pid}/status", (b"RssAnon:", b"RssShmem:")) or 0


def share(pid: str) -> int:
    """Divides each page among the processes that share it, if the kernel tells that."""
    return kilobytes(f"/proc/{pid}/smaps_rollup", (b"Pss_Anon:", b"Pss_Shmem:")) or resident(pid)


def uses_more_than(session: int, megabytes: float) -> bool:
    limit = megabytes * 1024
    sizes = [resident(pid) for pid in processes_in(session)]
    if sum(sizes) <= limit:
        return False
    if max(sizes) > limit:
        return True
    # Shares shift when a process forks or ends in the middle of a count, so one count is not believed.
    return all(sum(map(share, processes_in(session))) > limit for _ in range(3))
