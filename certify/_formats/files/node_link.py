"""Node-link JSON, as NetworkX and D3 write it. The lists are streamed, an item at a time.

NetworkX's adjacency and Cytoscape forms are read too.
"""

from collections.abc import Hashable, Iterator
from typing import Any

from certify._formats.draft import Draft
from certify._formats.files.json_stream import JsonStream
from certify._formats.options import Options
from certify._formats.source import MOST_NESTING, Source
from certify_checkers.errors import show

_ENDS = (("source", "target"), ("from", "to"))


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each graph: one object, several in a row, or a list of them."""
    stream = JsonStream(source)
    while first := stream.peek():
        for _ in stream.items() if first == "[" else [None]:
            yield _Reader(stream).graph()


class _Reader:
    def __init__(self, stream: JsonStream) -> None:
        self.stream = stream
        self.draft = Draft(stream.source, "node-link JSON")
        self.draft.ids_are_text = False
        self.lists: dict[str, str] = {}  # the key under which "nodes" and "edges" were found
        self.directed: bool | None = None
        self.has_ids = False
        self.neighbours: list[tuple[int, Any]] = []

    def graph(self) -> Draft:
        draft, line = self.draft, self.stream.line()
        self._members(nested=False)
        if "edges" not in self.lists:
            raise draft.source.error(line, "expected a graph, with a list of 'edges' or 'links'")
        draft.directed = bool(self.directed)
        if self.lists["edges"] == "adjacency":
            self._adjacency()
        if draft.declared is not None and len(draft.declared) < len(draft.index):
            self._reinterpret_ends()
        return draft

    def _members(self, nested: bool) -> None:
        stream = self.stream
        for key in stream.keys():  # noqa: SIM118
            if key == "nodes" and stream.peek() == "[":
                self._once("nodes", key)
                self._nodes()
            elif key in ("edges", "links", "adjacency") and stream.peek() == "[":
                self._once("edges", key)
                for line, item in stream.values():
                    if key == "adjacency":
                        self.neighbours.append((line, item))
                    else:
                        self._edge(line, item)
            elif key == "elements" and stream.peek() == "{" and not nested:
                self._members(nested=True)
            elif key == "directed":
                line, value = stream.line(), stream.value()
                if value not in (True, False):
                    raise stream.source.error(line, f"'directed' is {show(value)}, not a boolean")
                self.directed = bool(value)
            elif key in ("n", "instance") and "nodes" not in self.lists:
                raise stream.source.error(
                    stream.line(), "this is an instance, not a graph file; see `certify solve`"
                )
            else:
                stream.value()

    def _once(self, role: str, key: str) -> None:
        if role in self.lists:
            message = f"both {self.lists[role]!r} and {key!r} list the {role}"
            raise self.draft.source.error(self.stream.line(), message)
        self.lists[role] = key

    def _nodes(self) -> None:
        self.draft.declared = {}
        for place, (line, item) in enumerate(self.stream.values()):
            node = _unwrapped(item) if isinstance(item, dict) else {"id": item}
            self.has_ids |= "id" in node
            self.draft.declare(self._id(node.get("id", place), line), line, node)

    def _edge(self, line: int, item: Any) -> None:
        if isinstance(item, list) and len(item) in (2, 3):
            more = item[2] if len(item) == 3 else {}
            item = {"source": item[0], "target": item[1]}
            item |= more if isinstance(more, dict) else {"weight": more}
        if isinstance(item, dict):
            item = _unwrapped(item)
            for tail, head in _ENDS:
                if tail in item and head in item:
                    u = self.draft.index[self._id(item.pop(tail), line)]
                    v = self.draft.index[self._id(item.pop(head), line)]
                    return self.draft.add(u, v, line, item)
        raise self.draft.source.error(line, f"{show(item)} lacks a 'source' or a 'target'")

    def _adjacency(self) -> None:
        """One list of neighbours per node; an undirected edge is in the lists of both ends."""
        draft = self.draft
        nodes = list(draft.declared or ())
        draft.expect(len(nodes), len(self.neighbours), "lists of neighbours", self.stream.line())
        draft.if_mirrored = "merge"
        for u, (line, items) in zip(nodes, self.neighbours, strict=True):
            for item in items if isinstance(items, list) else [None]:
                if not isinstance(item, dict) or "id" not in item:
                    raise draft.source.error(line, "expected a list of neighbours with an 'id'")
                draft.add(u, draft.index[self._id(item.pop("id"), line)], line, item)

    def _reinterpret_ends(self) -> None:
        """Ends that are no ids may be names, or ids in the other type: 7 for "7"."""
        draft, declared = self.draft, self.draft.declared or {}
        known = {str(name): v for name, v in draft.index.items() if v in declared}
        if not self.has_ids and len(set(draft.labels.values())) == len(declared):
            known = {label: v for v, label in draft.labels.items()}
        meant = [v if v in declared else known.get(str(name), v) for name, v in draft.index.items()]
        draft.boxes = {v for v, other in enumerate(meant) if v != other}
        declared.update(dict.fromkeys(draft.boxes))
        for ends in (draft.tail, draft.head):
            for e, v in enumerate(ends):
                ends[e] = meant[v]

    def _id(self, value: Any, line: int, depth: int = 0) -> Hashable:
        if type(value) is int or type(value) is str:
            return value
        if isinstance(value, list) and depth < MOST_NESTING:  # a tuple, before it was JSON
            return tuple(self._id(part, line, depth + 1) for part in value)
        raise self.draft.source.error(line, f"{show(value)} cannot be the id of a vertex")


def _unwrapped(item: dict[str, Any]) -> dict[str, Any]:
    """Bring up the attributes that Cytoscape, rustworkx and Graphology put a level down."""
    if "position" in item and "id" not in item and isinstance(item.get("data"), dict):
        item["graphics"] = item.pop("position")
    for key in ("data", "attributes"):
        if isinstance(item.get(key), dict):
            inner = item.pop(key)
            is_wrapped = key == "data" and not item.keys() & {"id", "source", "from"}
            own = item.keys() & {"id", "key", "source", "target", "from", "to"}
            item = item | inner | ({} if is_wrapped else {name: item[name] for name in own})
        elif key in item and item[key] is None:
            del item[key]
    return item
