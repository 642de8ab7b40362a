"""Node-link JSON, as NetworkX and D3 write it. The lists are streamed, an item at a time.

NetworkX's adjacency form, Cytoscape's, Graphology's and rustworkx's are read too.
"""

import re
from array import array
from collections.abc import Hashable, Iterator
from typing import Any

from certify._formats.draft import Draft
from certify._formats.files.json_stream import JsonStream
from certify._formats.options import Options
from certify._formats.source import MOST_NESTING, Source
from certify._formats.vertices import Numbering
from certify_checkers.errors import show

_ENDS = (("source", "target"), ("from", "to"))
_FLAGS = {"directed": True, "is_directed": True, "isdirected": True, "undirected": False}
_TYPES = {"directed": True, "digraph": True, "undirected": False, "mixed": True}  # as in Graphology
_ID_KEYS = ("key", "name", "label", "node")
_COUNT = re.compile(r"(?i)(n|num|number_?of)?_?(nodes|vertices)|(node|vertex)_?count")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each graph: one object, several in a row, or a list of them."""
    stream = JsonStream(source)
    while first := stream.peek():
        for _ in stream.items() if first == "[" else [None]:
            yield _Reader(stream).graph()


class _Reader:
    def __init__(self, stream: JsonStream) -> None:
        self.stream, self.source = stream, stream.source
        self.draft = Draft(stream.source, "node-link JSON")
        self.draft.ids_are_text = False
        self.lists: dict[str, str] = {}  # the key under which "nodes" and "edges" were found
        self.stated: dict[int, tuple[str, Any]] = {}  # what edges say of their own direction
        self.rest: dict[str, tuple[int, Any]] = {}  # the other members, with their lines
        self.has_ids = False
        self.neighbours: list[tuple[int, Any]] = []

    def graph(self) -> Draft:
        draft, line = self.draft, self.stream.line()
        self._members(nested=False)
        if "edges" not in self.lists:
            raise self.source.error(line, "expected a graph, with a list of 'edges' or 'links'")
        self._direct()
        if self.lists["edges"] == "adjacency":
            self._adjacency()
        if draft.declared and not self.has_ids:
            self._find_ids(line)
        if draft.declared is not None and len(draft.declared) < len(draft.index):
            self._rejoin({str(name): v for name, v in draft.index.items() if v in draft.declared})
        self._check_the_rest()
        return draft

    def _members(self, nested: bool) -> None:
        stream = self.stream
        for key in stream.keys():  # noqa: SIM118
            word, opening = key.lower(), stream.peek()
            if word in ("nodes", "vertices") and opening in ("[", "{"):
                self._once("nodes", key)
                self._nodes(are_keyed=opening == "{")
            elif word in ("edges", "links", "adjacency") and opening == "[":
                self._once("edges", key)
                for line, item in stream.values():
                    if key == "adjacency":
                        self.neighbours.append((line, item))
                    else:
                        self._edge(line, item)
            elif key == "elements" and opening == "{" and not nested:
                self._members(nested=True)
            elif key in ("n", "instance") and "nodes" not in self.lists:
                message = "this is an instance, not a graph file; see `certify solve`"
                raise self.source.error(stream.line(), message)
            else:
                self.rest[key] = stream.line(), stream.value()

    def _direct(self) -> None:
        """NetworkX says it once, and all else is data. Others say it in several places."""
        draft, members = self.draft, list(self.rest.items())
        is_networkx = {"directed", "multigraph"} <= self.rest.keys()
        for name in () if is_networkx else ("options", "graph", "metadata"):
            line, inner = self.rest.get(name, (0, None))
            if isinstance(inner, dict):
                members[:0] = [(key, (line, value)) for key, value in inner.items()]
        for key, (line, value) in members:
            if key.lower() in _FLAGS:
                draft.directed = self._is_arc(key, value, line)
            elif key == "type" and not is_networkx and str(value).lower() in _TYPES:
                draft.directed = _TYPES[value.lower()]
        if "arrows" in draft.attributes.headings() and not draft.directed:
            draft.doubts.append("'arrows' only draws arrows, and is not used; see --directed")
        for e, (key, value) in () if is_networkx else self.stated.items():
            if self._is_arc(key, value, draft.attributes.lines[e]) != draft.directed:
                draft.contrary.append(e)

    def _is_arc(self, key: str, value: Any, line: int) -> bool:
        if value not in (True, False):
            raise self.source.error(line, f"{show(key)} is {show(value)}, not a boolean")
        return bool(value) == _FLAGS[key.lower()]

    def _check_the_rest(self) -> None:
        """A member that is skipped may hold or count vertices or edges."""
        draft = self.draft
        for key, (line, value) in self.rest.items():
            if _COUNT.fullmatch(key) and type(value) is int and draft.declared is None:
                if value != len(draft.index):
                    message = f"{show(key)} is {value}, but the edges name {len(draft.index)}"
                    raise self.source.error(line, f"{message}; list them all as 'nodes'")
            elif isinstance(value, list) and value and (draft.declared is None or key == "arcs"):
                draft.doubt(line, f"the list {show(key)} is not read")

    def _once(self, role: str, key: str) -> None:
        if role in self.lists:
            message = f"both {self.lists[role]!r} and {key!r} list the {role}"
            raise self.draft.source.error(self.stream.line(), message)
        self.lists[role] = key

    def _nodes(self, are_keyed: bool) -> None:
        stream, self.draft.declared = self.stream, {}
        keyed = ((key, (stream.line(), stream.value())) for key in stream.keys())  # noqa: SIM118
        for place, (line, item) in keyed if are_keyed else enumerate(stream.values()):
            node = _unwrapped(item) if isinstance(item, dict) else {} if are_keyed else {"id": item}
            self.has_ids |= are_keyed or "id" in node
            name = place if are_keyed else node.get("id", place)
            self.draft.declare(self._id(name, line), line, node)

    def _edge(self, line: int, item: Any) -> None:
        draft = self.draft
        if isinstance(item, list) and len(item) in (2, 3):
            more = item[2] if len(item) == 3 else {}
            pair = {"source": item[0], "target": item[1]}
            item = (more if isinstance(more, dict) else {"weight": more}) | pair
        if isinstance(item, dict):
            for key in ("directed", "undirected"):
                if key in item:
                    self.stated[draft.m] = key, item[key]
            if str(item.get("type")).lower() in ("directed", "undirected"):  # as Gephi has it
                self.stated[draft.m] = item["type"], True
            item = _unwrapped(item)
            for tail, head in _ENDS:
                if tail in item and head in item:
                    u = draft.index[self._id(item.pop(tail), line)]
                    v = draft.index[self._id(item.pop(head), line)]
                    return draft.add(u, v, line, item)
        raise self.source.error(line, f"{show(item)} lacks a 'source' or a 'target'")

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

    def _find_ids(self, line: int) -> None:
        """Without an "id", ends are positions in the list of nodes, or some attribute of theirs."""
        draft, nodes = self.draft, list(self.draft.declared or ())
        names, used = list(draft.index), {*draft.tail, *draft.head}
        ends = {str(names[v]) for v in used}
        keys = sorted(draft.vertex_attributes.headings(), key=lambda k: k.lower() not in _ID_KEYS)
        for key in keys if ends else ():
            values = draft.vertex_attributes.stated(key)
            known = {str(value): v for v, value in values.items() if type(value) in (int, str)}
            if len(known) < len(nodes) or not ends <= known.keys():
                continue
            if all(known[str(names[v])] == v for v in used) and used.issubset(nodes):
                return
            are_ids = key.lower() in _ID_KEYS and "directed" in self.rest  # as NetworkX has them
            if used.issubset(nodes) and not (are_ids or len(keys) == 1):
                draft.doubt(line, f"ends were read as positions among the nodes, not {show(key)}")
                return
            draft.tail, draft.head = (
                array("i", (known[str(names[v])] for v in old)) for old in (draft.tail, draft.head)
            )
            if key.lower() not in ("name", "label") or used.issubset(nodes):
                draft.index = Numbering({values.get(v, (v,)): v for v in range(len(names))})
            draft.boxes = set(range(len(names))).difference(nodes)
            draft.declared = dict.fromkeys([*nodes, *draft.boxes])
            return

    def _rejoin(self, known: dict[str, int]) -> None:
        """Ends that are no ids may be ids in the other type: 7 for "7"."""
        draft, declared = self.draft, self.draft.declared or {}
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
