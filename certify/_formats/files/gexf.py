"""Gephi's GEXF. Times are not read: every node and edge counts."""

from collections.abc import Iterator
from typing import Any

from certify._formats.draft import Draft
from certify._formats.files.markup import XmlReader
from certify._formats.options import Options
from certify._formats.source import Source
from certify._formats.vertices import describe


def read(source: Source, options: Options) -> Iterator[Draft]:
    """The <graph> in the file."""
    return _Reader(source).drafts()


class _Reader(XmlReader):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.draft = Draft(source, "GEXF")
        self.draft.declared = {}
        self.draft.attributes.defaults = {"weight": "1"}
        self.default_type = "undirected"
        self.titles: dict[tuple[str, str], str] = {}  # by class and id
        self.kind, self.title = "node", ""  # of the open <attributes> and <attribute>
        self.items: list[tuple[Any, int, dict[str, Any]]] = []  # the open nodes and edges

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        draft, line = self.draft, self.parser.CurrentLineNumber
        if tag == "edge":
            ends = [draft.index[self.required(tag, attributes, e)] for e in ("source", "target")]
            del attributes["source"], attributes["target"]
            is_arc = attributes.pop("type", self.default_type) == "directed"
            self.items.append(((*ends, is_arc), line, attributes))
        elif tag == "node":
            v = draft.declare(self.required(tag, attributes, "id"), line, {})
            self.items.append((v, line, attributes))
        elif tag == "attvalue" and self.items:
            key = attributes.get("for") or self.required(tag, attributes, "id")
            kind = "node" if isinstance(self.items[-1][0], int) else "edge"
            self.items[-1][2][self.titles.get((kind, key), key)] = attributes.get("value")
        elif tag == "position" and self.items:
            self.items[-1][2]["position"] = attributes
        elif tag == "attributes":
            self.kind = attributes.get("class", "node")
        elif tag == "attribute":
            key = self.required(tag, attributes, "id")
            self.title = self.titles[self.kind, key] = attributes.get("title", key)
        elif tag == "graph":
            self.default_type = attributes.get("defaultedgetype", "undirected")
            draft.directed = self.default_type == "directed"

    def end(self, tag: str) -> None:
        draft = self.draft
        if tag == "edge":
            (u, v, is_arc), line, attributes = self.items.pop()
            draft.add(u, v, line, attributes)
            draft.direct_last(is_arc)
        elif tag == "node":
            v, _, attributes = self.items.pop()
            draft.mark(v, *describe(attributes))
        elif tag == "default" and self.kind == "edge":
            draft.attributes.defaults[self.title] = "".join(self.text).strip()
        elif tag == "gexf" and not self.path:
            self.finished.append(draft)
