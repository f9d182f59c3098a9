"""Values as they cross the boundary. values/encode.ts defines the form. The host joins this to the guest."""

import array
import base64
import contextlib
import dataclasses
import datetime
import decimal
import enum
import io
import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any

ARRAYS = {"Int8": "b", "Uint8Clamped": "B", "Int16": "h", "Uint16": "H", "Int32": "i", "Uint32": "I"}
ARRAYS |= {"Float32": "f", "Float64": "d", "BigInt64": "q", "BigUint64": "Q"}


class ToolError(Exception):
    """A tool failed."""


class TooLargeError(ValueError):
    """A value may not cross."""


def png_of(picture: Any) -> dict[str, str]:
    """A matplotlib figure or a PIL image."""
    file = io.BytesIO()
    if hasattr(picture, "savefig"):
        picture.savefig(file, format="png", bbox_inches="tight")
    else:
        picture.save(file, format="png")
    return {"mimeType": "image/png", "data": base64.b64encode(file.getvalue()).decode()}


def plain(value: Any) -> Any:
    """The data of an object of a library or a class, one level deep."""
    library = type(value).__module__.partition(".")[0]
    if library == "pandas" and type(value).__name__ in ("NaTType", "NAType"):
        return None
    if library == "pandas" and hasattr(value, "columns"):
        labelled = any(value.index.names) or value.index.dtype.kind not in "iu"
        return (value.reset_index() if labelled else value).to_dict("records")
    if library == "pandas" and hasattr(value, "to_dict") and type(value.index).__name__ != "RangeIndex":
        return {str(key): item for key, item in value.items()}
    if library in ("matplotlib", "PIL") and (hasattr(value, "savefig") or hasattr(value, "save")):
        return {"type": "image", **png_of(value)}
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, decimal.Decimal):
        return float(value)
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if library in ("pandas", "uuid", "fractions") or isinstance(
        value, (os.PathLike, datetime.time, datetime.timedelta)
    ):
        return str(value)
    return value


def encode(root: Any, limit: int) -> str:
    open_objects: dict[int, int] = {}
    visited = size = 0

    def visit(value: Any) -> Any:
        nonlocal visited, size
        size += len(value) if isinstance(value, (str, bytes, bytearray)) else 4
        if size > limit:
            raise TooLargeError(f"The value is larger than the limit of {limit} bytes.")
        if type(value).__module__ != "builtins":
            value = plain(value)
        if value is None or isinstance(value, (str, bool)):
            return value
        if isinstance(value, int):
            return value if abs(value) < 2**53 else {"$": "BigInt", "v": str(value)}
        if isinstance(value, float):
            return value if math.isfinite(value) else {"$": "Number", "v": json.dumps(value)}
        if type(value) is datetime.date:
            return value.isoformat()
        if id(value) in open_objects:
            return {"$": "ref", "v": open_objects[id(value)]}
        open_objects[id(value)] = visited
        visited += 1
        result = container(value)
        del open_objects[id(value)]
        return result

    def container(value: Any) -> Any:
        if isinstance(value, datetime.datetime):
            moment = value if value.tzinfo else value.replace(tzinfo=datetime.timezone.utc)
            return {"$": "Date", "v": moment.isoformat(timespec="milliseconds")}
        if isinstance(value, (bytes, bytearray)):
            return {"$": "Buffer", "v": base64.b64encode(value).decode()}
        if isinstance(value, BaseException):
            return {"$": "Error", "v": [type(value).__name__, str(value), []]}
        if isinstance(value, Mapping):
            if not all(isinstance(key, str) for key in value):
                return {"$": "Map", "v": [[visit(key), visit(item)] for key, item in value.items()]}
            # Pairs keep their order, on which references count. A JavaScript object would sort "2" before "a".
            return {"$": "Object", "v": [[key, visit(item)] for key, item in value.items()]}
        if isinstance(value, (set, frozenset)):
            return {"$": "Set", "v": [visit(item) for item in value]}
        if isinstance(value, Iterable) and hasattr(value, "__len__"):
            return [visit(item) for item in value]
        raise TypeError(
            f"A {type(value).__name__} cannot leave the sandbox. Use plain data: a str, number, list or dict."
        )

    return json.dumps(visit(root))


def leaf(kind: str, payload: Any) -> Any:
    if kind == "Date":
        with contextlib.suppress(ValueError, AttributeError):
            return datetime.datetime.fromisoformat(payload.replace("Z", "+00:00"))
        return payload
    if kind in ("RegExp", "URL"):
        return payload[0] if kind == "RegExp" else payload
    data = base64.b64decode(payload)
    code = ARRAYS.get(kind.removesuffix("Array"))
    return array.array(code, data).tolist() if code else data


def decode(text: str) -> Any:
    objects: list[Any] = []

    def keep(value: Any) -> Any:
        objects.append(value)
        return value

    def key_of(node: Any) -> Any:
        key = visit(node)
        return tuple(key) if isinstance(key, list) else repr(key) if isinstance(key, (dict, set)) else key

    def tagged(kind: str, payload: Any) -> Any:
        if kind in ("undefined", "hole"):
            return None
        if kind in ("Number", "BigInt"):
            return float(payload) if kind == "Number" else int(payload)
        if kind == "ref":
            return objects[payload]
        if kind == "Error":
            error = keep(ToolError(payload[1]))
            vars(error).update((name, visit(item)) for name, item in payload[2])
            return error
        if kind not in ("Object", "Map", "Set"):
            return keep(leaf(kind, payload))
        result = keep(set() if kind == "Set" else {})
        result.update(map(key_of, payload) if kind == "Set" else ((key_of(k), visit(v)) for k, v in payload))
        return result

    def visit(node: Any) -> Any:
        if isinstance(node, dict) and "$" in node:
            return tagged(node["$"], node.get("v"))
        if not isinstance(node, (dict, list)):
            return node
        keep(node)
        for key in list(node) if isinstance(node, dict) else range(len(node)):
            node[key] = visit(node[key])
        return node

    return visit(json.loads(text)) if '"$":' in text else json.loads(text)
