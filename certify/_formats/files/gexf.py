"""Gephi's GEXF. Times are not read: every node and edge counts."""

from collections.abc import Iterator
from typing import Any

from certify._formats.draft import Draft
from certify._formats.files.markup import XmlReader
from certify._formats.options import Options
from certify._formats.source import Source
from certify_checkers.errors import show

_IS_ARC = {"directed": True, "undirected": False, "mutual": False}


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The <graph> in the file."""
    return _Reader(source).drafts()


class _Reader(XmlReader):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.draft = Draft(source, "GEXF")
        self.draft.declared = {}
        self.draft.attributes.assumed = {"weight": "1"}
        self.titles: dict[tuple[str, str], str] = {}  # by class and id
        self.kind, self.title = "node", ""  # of the open <attributes> and <attribute>
        self.items: list[tuple[Any, int, dict[str, Any]]] = []  # the open nodes and edges

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        draft, line = self.draft, self.parser.CurrentLineNumber
        if tag == "edge":
            ends = [draft.index[self.required(tag, attributes, e)] for e in ("source", "target")]
            del attributes["source"], attributes["target"]
            is_arc = self._is_arc(attributes, line)
            self.items.append(((*ends, is_arc), line, attributes))
        elif tag == "node":
            v = draft.declare(self.required(tag, attributes, "id"), line, {})
            del attributes["id"]
            self.items.append((v, line, attributes))
        elif tag == "attvalue" and self.items:
            key = attributes.get("for") or self.required(tag, attributes, "id")
            kind = "node" if isinstance(self.items[-1][0], int) else "edge"
            title, value = self.titles.get((kind, key), key), attributes.get("value")
            item = self.items[-1][2]
            is_timed = not attributes.keys() <= {"for", "id", "value"}
            has_changed = is_timed and kind == "edge" and item.get(title, value) != value
            item[title] = "values that change in time" if has_changed else value
        elif tag == "position" and self.items:
            self.items[-1][2]["position"] = attributes
        elif tag == "attributes":
            self.kind = attributes.get("class", "node")
        elif tag == "attribute":
            key = self.required(tag, attributes, "id")
            self.title = self.titles[self.kind, key] = attributes.get("title", key)
        elif tag == "graph":
            default = attributes.get("defaultedgetype", "undirected")
            if default.strip().lower() not in _IS_ARC:
                raise self.error(f"{show(default)} says neither directed nor undirected")
            draft.directed = _IS_ARC[default.strip().lower()]

    def _is_arc(self, edge: dict[str, str], line: int) -> bool:
        """NetworkX writes an attribute named "type" where the direction belongs."""
        if edge.get("type", "").strip().lower() in _IS_ARC:
            return _IS_ARC[edge.pop("type").strip().lower()]
        if "type" in edge and not self.draft.doubts:
            message = "is no direction, so it is kept as data and the edge runs as the graph's do"
            self.draft.doubt(line, f"the type {show(edge['type'])} {message}")
        return self.draft.directed

    def end(self, tag: str) -> None:
        draft = self.draft
        if tag == "edge":
            (u, v, is_arc), line, attributes = self.items.pop()
            draft.add(u, v, line, attributes)
            draft.direct_last(is_arc)
        elif tag == "node":
            draft.describe(*self.items.pop())
        elif tag == "default":
            column = draft.attributes if self.kind == "edge" else draft.vertex_attributes
            column.defaults[self.title] = "".join(self.text).strip()
        elif tag == "gexf" and not self.path:
            self.finished.append(draft)
