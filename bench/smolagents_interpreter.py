"""The work of interpreter.mjs in Python, timed in smolagents' own interpreter. Prints JSON."""

import json
import time

from smolagents.local_python_executor import LocalPythonExecutor

WORK = [
    """
def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)
fib(25)
""",
    """
sieve = [True] * 300001
count = 0
for i in range(2, 300001):
    if sieve[i]:
        count += 1
        for j in range(i * i, 300001, i):
            sieve[j] = False
count
""",
    """
rows = []
for i in range(50000):
    rows.append({"region": "r" + str(i % 20), "amount": i % 97})
totals = {}
for row in rows:
    totals[row["region"]] = totals.get(row["region"], 0) + row["amount"]
totals["r7"]
""",
    """
words = []
for i in range(50000):
    words.append("Word" + str(i * 7919 % 1000))
counts = {}
for word in " ".join(words).lower().split(" "):
    counts[word] = counts.get(word, 0) + 1
len(counts)
""",
]


def measure(code: str) -> dict[str, object]:
    executor = LocalPythonExecutor([])
    executor.send_tools({})
    started = time.perf_counter()
    value = executor(code).output
    return {"ms": (time.perf_counter() - started) * 1000, "value": value}


print(json.dumps([measure(code) for code in WORK]))
