"""What a run tries beside generated instances: the named files, and TopoHub's networks."""

import json
import os
import pickle
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from decimal import Decimal
from fractions import Fraction
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from certify._core.asking import Asking
from certify._core.graph import Graph
from certify._formats import read_graphs
from certify._formats.source import Source
from certify._problems.row import Case
from certify_checkers import jsonfile
from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.exact import signed, to_json
from certify_checkers.instance import read_instance
from certify_checkers.keys import listed
from certify_checkers.model import Json

_ANSWERS = (
    {"value"},
    {"value", "length"},
    {"at_least", "at_most"},
    {"feasible"},
    {"feasible", "cost"},
    {"weights"},
)
_CASE_KEYS = ("instance", "answer", "why", "name", "format", "witness", "algorithm")
_REAL_GROUPS = ("sndlib", "topozoo")  # TopoHub's other groups are generated or inferred


class Network(NamedTuple):
    """A graph to ask questions about. It is kept pickled: a file may hold a million."""

    origin: str
    json: Json  # the keys of an instance that describe its graph; or of a case, all
    question: Json  # the keys that its file states, such as `source`


class Input(NamedTuple):
    """One file's cases, each with its place, or else its pickled `Network`s."""

    name: str
    cases: list[tuple[str, Case]]
    graphs: list[bytes]

    def summary(self) -> Json:
        """What a report says of the file. The digest is of what was read from it."""
        digest = sha256(json.dumps([case for _, case in self.cases]).encode())
        for graph in self.graphs:
            digest.update(json.dumps(pickle.loads(graph).json).encode())
        sizes = {"cases": len(self.cases), "graphs": len(self.graphs)}
        return {"name": self.name, **sizes, "digest": digest.hexdigest()}

    def packed(self, problem: str) -> list[bytes]:
        """The graphs, or the cases of one problem in the same form."""
        mine = (
            Network(o, c.instance, {}) for o, c in self.cases if c.instance["problem"] == problem
        )
        return [*self.graphs, *map(pickle.dumps, mine)]


def given(graph: Any, number: int) -> Input:
    """A file, or a graph of any library, from a call in Python."""
    if isinstance(graph, (str, os.PathLike)):
        return read(os.fspath(graph), {}, read_graphs)
    return Input(name := f"graph {number}", [], [_packed(name, Asking(graph).graph)])


def read(path: str, options: Json, load: Callable[..., Iterable[Graph]]) -> Input:
    """Read a case file or a graph file, all of it, so that a bad one is refused before any work.

    `load` takes a path and the `options`, and gives the graphs there.
    """
    if path != "-" and not Path(path).is_fifo():
        return _read(path, options, load)
    name = "standard input" if path == "-" else "a pipe"
    with TemporaryDirectory() as folder:  # as a stream can be looked at only once
        copy = Path(folder, name)
        copy.write_bytes(sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes())
        try:
            return _read(str(copy), options, load)
        except InputError as error:
            raise InputError(str(error).replace(str(copy), name)) from None


def one_instance(file: str) -> Json:
    """The one instance in a file, bare or in a certificate or case, in the form of a drawn one."""
    (place, data), *more = jsonfile.read(file)
    if more:
        raise InputError(f"{file} holds {len(more) + 1} JSON values; --replay takes one")
    stated: Any = data.get("instance", data) if isinstance(data, dict) else data
    instance = {key: x for key, x in _case(place, {"instance": stated})[0].items() if x is not None}
    if any(isinstance(x, Decimal) for x in stated.get("capacities") or ()):  # they were floats
        instance["capacities"] = [
            float(x) if type(x) is Decimal else x for x in stated["capacities"]
        ]
    valid = read_instance(instance)
    return instance | {"disjoint": valid.disjoint, "directed": valid.graph.directed}


def topohub_keys() -> list[str]:
    """The real networks in the `topohub` package; none if it is not installed."""
    spec = find_spec("topohub")
    if spec is None or spec.origin is None:
        return []
    data = Path(spec.origin).parent / "data"
    return sorted(f"{g}/{file.stem}" for g in _REAL_GROUPS for file in (data / g).glob("*.json"))


def topohub_network(key: str) -> bytes:
    """One of them, pickled, with its links' lengths in whole kilometres."""
    import topohub

    data = topohub.get(key)
    number = {node["id"]: v for v, node in enumerate(data["nodes"])}
    graph = {
        "name": key,
        "n": len(number),
        "edges": [[number[edge["source"]], number[edge["target"]]] for edge in data["edges"]],
        "lengths": [round(edge.get("dist", 1)) for edge in data["edges"]],
        "labels": [str(node.get("name", node["id"])) for node in data["nodes"]],
    }
    return pickle.dumps(Network(f"TopoHub {key}", graph, {}))


def _read(path: str, options: Json, load: Callable[..., Iterable[Graph]]) -> Input:
    name = os.path.basename(path)
    with closing(Source(path, options.get("encoding"))) as source:
        if _holds_cases(source):
            values = jsonfile.values("".join(source.chunks()).encode(), path)
            cases = [
                (name + place[len(path) :], _case(place, data)) for place, data in _items(values)
            ]
            return Input(name, cases, [])
    graphs = [
        _packed(f"{name}, graph {i}" if i > 1 else name, graph)
        for i, graph in enumerate(load(path, **options), 1)
    ]
    return Input(name, [], graphs)


def _packed(origin: str, graph: Graph) -> bytes:
    return pickle.dumps(Network(origin, graph._json(), dict(graph._origin.question or {})))


def _holds_cases(source: Source) -> bool:
    if re.search(r'"(nodes|links)"\s*:|"edges"\s*:\s*\[\s*\{', source.start):  # node-link JSON
        return False
    is_object = re.match(r'[\s\[]*\{\s*"', source.start)
    is_named = re.search(r'"(instance|problem|n)"\s*:', source.start)
    return source.name.endswith(".jsonl") or bool(is_object and is_named)


def _items(values: Iterable[tuple[str, Any]]) -> Iterator[tuple[str, Any]]:
    """An array of objects stands for its items."""
    for place, data in values:
        if isinstance(data, list) and data and all(isinstance(item, dict) for item in data):
            yield from ((f"{place}, item {i}", item) for i, item in enumerate(data, 1))
        else:
            yield place, data


def _case(place: str, data: Any) -> Case:
    """A case, a certificate or a bare instance, with every number as a certificate writes it."""
    try:
        if not isinstance(data, dict) or "instance" not in data:
            data = {"instance": data}
        for key in data:
            if key not in _CASE_KEYS:
                raise InputError(f"unknown key {show(key)}; {suggestion(key, _CASE_KEYS)}")
        read_instance(data["instance"])
        instance = {
            key: list(map(_plain, x)) if isinstance(x, list) else x
            for key, x in data["instance"].items()
        }
        return Case(instance, None if data.get("answer") is None else _answer(data["answer"]))
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _plain(x: object) -> object:
    return to_json(Fraction(x)) if isinstance(x, Decimal) else x


def _answer(stated: object) -> Json:
    """With its numbers as a certificate writes them."""
    if not isinstance(stated, dict) or set(stated) not in _ANSWERS:
        raise InputError(
            "the answer must have value (and length), feasible (and cost), weights, "
            f"or at_least and at_most, not {show(stated)}"
        )
    if type(stated.get("feasible", True)) is not bool:
        raise InputError(f"feasible must be true or false, not {show(stated['feasible'])}")

    def number(x: object) -> object:
        return x if type(x) is int or x in ("inf", "-inf") else to_json(signed(x))

    try:
        numbers = {key: x for key, x in stated.items() if key != "feasible"}
        if "weights" in stated:
            return {"weights": list(map(number, listed(stated["weights"], "weights")))}
        return stated | {key: number(x) for key, x in numbers.items()}
    except InputError as error:
        raise InputError(f"the answer: {error}") from None
