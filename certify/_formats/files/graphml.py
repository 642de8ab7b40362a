"""GraphML, with yEd's labels and coordinates. Nested graphs are flattened."""

from collections.abc import Iterator
from typing import Any

from certify._formats.draft import Draft
from certify._formats.files.markup import XmlReader
from certify._formats.options import Options
from certify._formats.source import Source
from certify_checkers.errors import show

_IS_ARC = {"true": True, "1": True, "directed": True}
_IS_ARC |= {"false": False, "0": False, "undirected": False}
_YED_LABELS = ("NodeLabel", "EdgeLabel")


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each outermost <graph>."""
    return _Reader(source).drafts()


class _Reader(XmlReader):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.draft = Draft(source, "GraphML")
        self.names: dict[str, str] = {}  # of the keys, by id
        self.defaults: dict[str, dict[str, Any]] = {"node": {}, "edge": {}}
        self.key: dict[str, str] = {}  # the open <key> or <data>
        self.directed: list[bool] = []  # the default of each open <graph>
        self.items: list[dict[str, Any]] = []  # the data of each open <node> and <edge>
        self.ends: list[tuple[int, int, bool, int]] = []  # of each open <edge>, and more
        self.vertices: list[tuple[int, int]] = []  # of each open <node>, with its line
        self.groups: set[int] = set()  # the vertices that hold a graph

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        parent = self.path[-1] if self.path else None
        if tag == "edge" and parent == "graph":
            self._start_edge(attributes)
        elif tag in ("data", "key") and "data" not in self.path:
            self.key = attributes
            if tag == "key":
                name = self.required(tag, attributes, "id")
                self.names[name] = attributes.get("attr.name", name)
        elif tag == "node" and parent == "graph":
            name = self.required(tag, attributes, "id")
            line = self.parser.CurrentLineNumber
            self.vertices.append((self.draft.declare(name, line, {}), line))
            self.items.append(dict(self.defaults["node"]))
        elif "data" in self.path or "default" in self.path:
            if parent in _YED_LABELS:  # the text comes first, then how to place it
                self._take_label()
            elif tag == "Geometry" and self.items:
                self.items[-1]["graphics"] = attributes
            elif tag in ("graph", "node", "edge"):
                raise self.error(f"<{tag}> is inside <data>")
        elif tag == "graph":
            self._start_graph(attributes, parent)
        elif tag in ("node", "edge"):
            raise self.error(f"<{tag}> is not directly inside a <graph>")
        elif tag == "hyperedge":
            raise self.error("hyperedges are not read; an edge must have two ends")
        elif tag == "locator":
            raise self.error("<locator> points to another file, which is not read")

    def end(self, tag: str) -> None:
        if tag == "data":
            if self.path and self.path[-1] in ("node", "edge"):
                key = self.key.get("key") or self.required(tag, self.key, "key")
                if text := "".join(self.text).strip():
                    self.items[-1][self.names.get(key, key)] = text
        elif tag == "edge":
            u, v, is_arc, line = self.ends.pop()
            self.draft.add(u, v, line, self.items.pop())
            if is_arc != self.draft.directed:
                self.draft.direct_last(is_arc)
        elif tag == "node":
            self.draft.describe(*self.vertices.pop(), self.items.pop())
        elif tag in _YED_LABELS:
            self._take_label()
        elif tag == "default" and self.path[-1:] == ["key"] and "data" not in self.path:
            for kind, defaults in self.defaults.items():
                if self.key.get("for", "all") in (kind, "all"):
                    defaults[self.names[self.key["id"]]] = "".join(self.text).strip()
        elif tag == "graph":
            self.directed.pop()
            if not self.directed:
                self._end_graph()
        self.text.clear()

    def _take_label(self) -> None:
        if self.items and (text := "".join(self.text).strip()):
            self.items[-1].setdefault("label", text)

    def _start_edge(self, attributes: dict[str, str]) -> None:
        index = self.draft.index
        u = index[attributes.get("source") or self.required("edge", attributes, "source")]
        v = index[attributes.get("target") or self.required("edge", attributes, "target")]
        is_arc = self.directed[-1]
        if "directed" in attributes:
            is_arc = self._is_arc(attributes["directed"])
        self.ends.append((u, v, is_arc, self.parser.CurrentLineNumber))
        self.items.append({})

    def _start_graph(self, attributes: dict[str, str], parent: str | None) -> None:
        inherited = "directed" if self.directed and self.directed[-1] else "undirected"
        directed = self._is_arc(attributes.get("edgedefault", inherited))
        if not self.directed:
            self.draft, self.groups = Draft(self.source, "GraphML", directed), set()
            self.draft.declared = {}
        elif parent == "node":
            self.groups.add(self.vertices[-1][0])
        self.directed.append(directed)

    def _end_graph(self) -> None:
        self.draft.attributes.defaults = dict(self.defaults["edge"])
        self.draft.drop_boxes(self.groups)
        self.finished.append(self.draft)

    def _is_arc(self, text: str) -> bool:
        if text.strip().lower() not in _IS_ARC:
            raise self.error(f"{show(text)} says neither directed nor undirected")
        return _IS_ARC[text.strip().lower()]
