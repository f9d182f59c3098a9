"""Runs steps in Python. Its arguments are the descriptors for messages in and out, and its settings."""

import ast
import contextlib
import importlib.machinery
import io
import itertools
import json
import linecache
import os
import queue
import resource
import signal
import sys
import threading
import traceback
import types
import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from python_values import TooLargeError, ToolError, decode, encode, png_of

SETTINGS = json.loads(sys.argv[3])
MAX_LAST_VALUE = 1_000_000
MAX_FIGURES = 10
# Threads and maths libraries reserve far more than they use. The supervisor limits what is used, and the
# kernel only refuses a request that goes this far beyond it.
RESERVE_MB = 4096

pipe: io.BufferedReader = globals()["pipe"]  # The bootstrap read this source from it.
output = os.fdopen(int(sys.argv[2]), "wb")
lock = threading.Lock()
requests: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
results: dict[int, queue.SimpleQueue[dict[str, Any]]] = {}
call_ids = itertools.count(1)
step_numbers = itertools.count(1)
scope = types.ModuleType("__main__")
tools: dict[str, Callable[..., Any]] = {}
# How the step is to end, once that is settled. Until its code has unwound, nothing more is heard from it.
ending: dict[str, Any] | None = None
running = False


class Stop(BaseException):
    """Raised to get out of the code. Every handler in the code raises it again."""


def send(**message: object) -> None:
    line = json.dumps(message).encode() + b"\n"
    # An interrupt in the middle would leave half a line.
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        with lock:
            output.write(line)
            output.flush()
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


def check() -> None:
    if ending is not None:
        raise Stop


def stop(**done: object) -> None:
    global ending
    if ending is None:
        ending = done
    raise Stop


def limit(message: str) -> dict[str, Any]:
    return {"error": {"kind": "limit", "message": message}}


class Printer(io.TextIOWrapper):
    """Standard output, sent on line by line."""

    rest = ""

    def write(self, text: str) -> int:
        lines, newline, self.rest = (self.rest + text).rpartition("\n")
        if newline and ending is None:
            send(type="print", text=lines)
        if len(self.rest) > 1 << 16:
            self.write("\n")
        return len(text)


class GuardHandlers(ast.NodeTransformer):
    """Has each `except` and `finally` check first whether the step is over."""

    def visit_Try(self, node: ast.Try) -> ast.AST:
        self.generic_visit(node)
        for body in [handler.body for handler in node.handlers] + [node.finalbody]:
            if body:
                guard = ast.Expr(ast.Call(ast.Name("__check__", ast.Load()), [], []))
                body.insert(0, ast.fix_missing_locations(ast.copy_location(guard, body[0])))
        return node


def copy_out(value: Any) -> str:
    try:
        return encode(value, SETTINGS["maxValueBytes"])
    except (TooLargeError, RecursionError) as error:
        stop(**limit(str(error)))
        raise


def final_answer(answer: Any = None) -> None:
    stop(value=copy_out(answer), isFinalAnswer=True)


def make_tool(name: str) -> Callable[..., Any]:
    def call(*bare: Any, **keywords: Any) -> Any:
        check()
        if len(bare) + bool(keywords) > 1:
            raise TypeError(f"{name} takes keyword arguments: {name}(key=value, ...)")
        call_id = next(call_ids)
        inbox = results[call_id] = queue.SimpleQueue()
        send(type="call", id=call_id, name=name, input=copy_out(bare[0] if bare else keywords))
        while True:
            with contextlib.suppress(queue.Empty):
                result = inbox.get(timeout=0.25)
                break
            check()
            send(type="waiting")
        if not result["ok"]:
            raise decode(result["value"])
        return decode(result["value"])

    call.__name__ = name
    return call


def explain(error: BaseException) -> dict[str, Any]:
    if isinstance(error, MemoryError):
        return limit("The code ran out of memory. Keep less data at once.")
    report = traceback.TracebackException.from_exception(error)
    link: traceback.TracebackException | None = report
    while link:
        link.stack[:] = [
            frame
            for frame in link.stack
            if frame.filename != "<guest>" and not frame.filename.endswith("/ast.py")
        ]
        link = link.__cause__ or link.__context__
    kind = "syntax" if isinstance(error, SyntaxError) and not report.stack else "runtime"
    return {"error": {"kind": kind, "message": "".join(report.format()).rstrip()}}


def execute(code: str) -> dict[str, Any]:
    name = f"step-{next(step_numbers)}"
    linecache.cache[name] = (len(code), None, code.splitlines(keepends=True), name)
    tree = GuardHandlers().visit(ast.parse(code, name))
    last = tree.body.pop().value if tree.body and isinstance(tree.body[-1], ast.Expr) else ast.Constant(None)
    expression = compile(ast.fix_missing_locations(ast.Expression(last)), name, "eval")
    exec(compile(tree, name, "exec"), vars(scope))
    value = eval(expression, vars(scope))
    if value is None:
        return {}
    done = {"preview": repr(value)[:MAX_LAST_VALUE]}
    with contextlib.suppress(Exception):
        done["value"] = encode(value, min(MAX_LAST_VALUE, SETTINGS["maxValueBytes"]))
    return done


def figures() -> list[dict[str, str]]:
    pyplot = sys.modules.get("matplotlib.pyplot")
    if not pyplot:
        return []
    try:
        return [png_of(pyplot.figure(number)) for number in pyplot.get_fignums()[:MAX_FIGURES]]
    except Exception as error:
        send(type="print", text=f"[A figure could not be drawn: {error}]")
        return []
    finally:
        pyplot.close("all")


def run(code: str, functions: list[str]) -> dict[str, Any]:
    global ending, running
    for name in tools.keys() - set(functions):
        vars(scope).pop(name, None)
        del tools[name]
    tools.update({name: make_tool(name) for name in functions if name not in tools})
    vars(scope).update(tools, final_answer=final_answer, ToolError=ToolError, __check__=check)
    ending = None
    try:
        running = True
        done = execute(code)
        running = False
    except BaseException as error:
        running = False
        done = explain(error) if ending is None else {}
    for stream in printers:
        if stream.rest:
            send(type="print", text=stream.rest)
            stream.rest = ""
    for name, tool in tools.items():
        if vars(scope).get(name) is not tool:
            send(
                type="print",
                text=f"[{name} is the name of a tool, and means the tool again in the next step.]",
            )
    ending = done if ending is None else ending
    return {**ending, "images": figures()}


def listen() -> None:
    for line in pipe:
        message = json.loads(line)
        if message["type"] == "interrupt":
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
        elif message["type"] == "result":
            results.pop(message["id"], queue.SimpleQueue()).put(message)
        else:
            requests.put(message)
    os._exit(0)


class PandasSettings:
    """pandas fits a table to a terminal, and hides columns that a model needs to see. This widens it on import."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        spec = importlib.machinery.PathFinder.find_spec(name, path) if name == "pandas" else None
        if spec and spec.loader:
            load = spec.loader.exec_module

            def load_and_widen(module: Any) -> None:
                load(module)
                module.set_option("display.max_columns", 50, "display.width", 200)

            spec.loader.exec_module = load_and_widen  # type: ignore[method-assign]
        return spec


printers = [Printer(io.FileIO(number, "wb", closefd=False), encoding="utf-8") for number in (1, 2)]


def main() -> None:
    for descriptor in sys.argv[1:3]:
        os.set_inheritable(int(descriptor), False)
    if "memoryMb" in SETTINGS:
        resource.setrlimit(resource.RLIMIT_DATA, (int(SETTINGS["memoryMb"] + RESERVE_MB) << 20,) * 2)
    # Each thread of a maths library counts against the limit on processes.
    for name, value in {"MPLBACKEND": "agg", "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}.items():
        os.environ.setdefault(name, value)
    warnings.filterwarnings("ignore", message=".*non-interactive.*")
    sys.meta_path.insert(0, PandasSettings())
    sys.stdout, sys.stderr = printers
    sys.argv = [""]
    sys.modules["__guest__"], sys.modules["__main__"] = sys.modules["__main__"], scope
    signal.signal(signal.SIGINT, lambda *_: stop() if running else None)
    threading.Thread(target=listen, daemon=True).start()
    send(type="started")
    while True:
        request = requests.get()
        if request["type"] == "define":
            vars(scope).update(decode(request["variables"]))
            send(type="done")
        else:
            send(type="done", **run(request["code"], request["functions"]))


main()
