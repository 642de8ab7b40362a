"""Graphviz's DOT language: chains of edges, subgraphs as ends, defaults, ports and `strict`."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import MOST_NESTING, Source
from certify_checkers.errors import InputError, show

_WORD = r"[\w.\x80-\U0010ffff]"
_TOKEN = re.compile(
    rf"-?{_WORD}++(?:(?:-|(?<=\d[eE])\+){_WORD}++)*+|--|->|\n"
    r'|"(?:[^"\\]++|\\.?)*+"?|<(?:[^<>]++|<[^<>]*+>?)*+>?'
    r"|/\*.*?(?:\*/|\Z)|(?://|#)[^\n]*|\S",
    re.DOTALL,
)
_IS_WORD = re.compile(rf"-?{_WORD}").match
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ESCAPED = {'"': '"', "\n": ""}  # any other backslash stays
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")

Vertices = dict[int, None]  # a set that keeps its order
Record = dict[str, str]


def read(source: Source, options: Options) -> Iterator[Draft]:
    """Each graph in the file."""
    tokens = _Tokens(source)
    while tokens.next:
        yield _Graph(tokens).read()
        tokens.skip(";")


class _Tokens:
    """The tokens, with one in view: `next`, which is "" at the end."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._all = chain(source.tokens(_TOKEN, comments=("#", "//", "/*")), [(0, "")])
        self.line, self.next = next(self._all)

    def step(self) -> None:
        """Pass the next token."""
        self.line, self.next = next(self._all)

    def skip(self, word: str) -> bool:
        """Pass a mark or a keyword, if it is next."""
        if self.next != word and self.next.lower() != word:
            return False
        self.step()
        return True

    def require(self, mark: str) -> None:
        """Pass a mark that must be next."""
        if not self.skip(mark):
            raise self.expected(repr(mark))

    def name(self) -> str:
        """A word, a numeral, an HTML string, or quoted strings joined by +."""
        word = self.next
        if word.isalnum() and word.lower() not in _KEYWORDS:  # the usual case
            self.step()
            return word
        parts = []
        while self.next[:1] in ('"', "<") and self.next[1:]:
            text = self.next[1:-1]
            parts.append(_ESCAPE.sub(_unescaped, text) if "\\" in text else text)
            self.step()
            if not self.skip("+"):
                return "".join(parts)
        if parts or not _IS_WORD(word) or word.lower() in _KEYWORDS:
            raise self.expected("a name")
        self.step()
        return word

    def attributes(self) -> dict[str, str]:
        """Any number of lists in square brackets."""
        found = {}
        while self.next == "[":
            self.step()
            while self.next != "]":
                key = self.name()
                found[key] = self.name() if self.skip("=") else "true"
                if self.next in (",", ";"):
                    self.step()
            self.step()
        return found

    def expected(self, what: str) -> InputError:
        """An error at the next token."""
        if not self.next:
            return self.source.cut_off(f"where {what} should follow")
        return self.source.error(self.line, f"expected {what}, not {show(self.next)}")


class _Scope:
    """The graph or a subgraph. A named subgraph that is opened again goes on where it stopped."""

    def __init__(self, parent: "_Scope | None" = None) -> None:
        self.parent = parent
        self.depth: int = parent.depth + 1 if parent else 1
        self.members: Vertices = {}  # with those of its subgraphs; not kept for the whole graph
        self.subgraphs: dict[str, _Scope] = {}
        self.own: dict[str, Record] = {"node": {}, "edge": {}}  # the defaults that it sets
        self.defaults: dict[str, Record] = {}  # those in force, while it is open

    def open(self) -> None:
        """Take the defaults that are in force around it."""
        for kind, own in self.own.items():
            self.defaults[kind] = (self.parent.defaults[kind] if self.parent else {}) | own

    def admit(self, v: int) -> None:
        """Make a vertex a member, here and further out."""
        scope = self
        while scope.parent and v not in scope.members:
            scope.members[v] = None
            scope = scope.parent


class _Graph:
    def __init__(self, tokens: _Tokens) -> None:
        self.tokens = tokens
        self.is_strict = tokens.skip("strict")
        directed = tokens.skip("digraph")
        if not directed and not tokens.skip("graph"):
            raise tokens.expected("'graph' or 'digraph'")
        self.draft = Draft(tokens.source, "DOT", directed)
        self.link = "->" if directed else "--"
        self.joined: dict[object, int] = {}  # the edge for each pair of ends, or pair and key

    def read(self) -> Draft:
        if self.tokens.next != "{":
            self.tokens.name()
        self._block(_Scope())
        return self.draft

    def _block(self, scope: _Scope) -> None:
        """Statements in braces."""
        tokens = self.tokens
        if scope.depth > MOST_NESTING:
            raise tokens.source.too_deep(tokens.line)
        tokens.require("{")
        scope.open()
        while (word := tokens.next.lower()) != "}":
            if word == ";":
                tokens.step()
            elif word in ("graph", "node", "edge"):
                tokens.step()
                if tokens.next != "[":
                    raise tokens.expected("'['")
                attributes = tokens.attributes()
                if word != "graph":
                    scope.own[word] |= attributes
                    scope.defaults[word] |= attributes
            else:
                self._statement(scope)
        tokens.step()

    def _statement(self, scope: _Scope) -> None:
        tokens, line = self.tokens, self.tokens.line
        is_subgraph = tokens.next.lower() in ("{", "subgraph")
        ends = [self._end(scope)]
        while tokens.next in ("--", "->"):
            tokens.require(self.link)
            ends.append(self._end(scope))
        attributes = tokens.attributes()
        for tails, heads in pairwise(ends):
            if (more := len(tails) * len(heads)) > 1:
                self.draft.make_room(more, line)
            for u in tails if heads else ():
                for v in heads:
                    self._edge(u, v, line, scope.defaults["edge"], attributes)
        if len(ends) == 1 and attributes and not is_subgraph:
            if attributes.get("label", "").strip() == r"\N":
                del attributes["label"]
            for v in ends[0]:
                self.draft.describe(v, line, attributes)

    def _end(self, scope: _Scope) -> Vertices:
        """A subgraph, or vertices with commas; or an assignment, which has no vertices."""
        tokens = self.tokens
        if tokens.next.lower() in ("{", "subgraph"):
            inner = _Scope(scope)
            if tokens.skip("subgraph") and tokens.next != "{":
                inner = scope.subgraphs.setdefault(tokens.name(), inner)
            self._block(inner)
            return inner.members
        found: Vertices = {}
        while True:
            line, name = tokens.line, tokens.name()
            if tokens.next == "=":
                tokens.step()
                tokens.name()
                return found
            found[self._vertex(name, line, scope)] = None
            while tokens.next == ":":  # a port
                tokens.step()
                tokens.name()
            if tokens.next != ",":
                return found
            tokens.step()

    def _vertex(self, name: str, line: int, scope: _Scope) -> int:
        """A vertex takes the defaults that are in force where it is first named."""
        index, defaults = self.draft.index, scope.defaults["node"]
        if defaults and name not in index:
            self.draft.vertex_attributes.add(index[name], line, dict(defaults))
        scope.admit(v := index[name])
        return v

    def _edge(self, u: int, v: int, line: int, defaults: Record, attributes: Record) -> None:
        draft = self.draft
        if self.is_strict or "key" in attributes:
            pair = u << 32 | v if draft.directed or u < v else v << 32 | u
            identity = pair if self.is_strict else (pair, attributes["key"])
            if (e := self.joined.setdefault(identity, draft.m)) < draft.m:
                draft.attributes.amend(e, attributes)
                return
        record, drawn = defaults | attributes, "forward" if draft.directed else "none"
        if record.get("dir", drawn) != drawn and not draft.doubts:
            draft.doubt(line, f"dir={record['dir']} only draws arrows, and is not used")
        draft.add(u, v, line, record)


def _unescaped(escape: re.Match[str]) -> str:
    return _ESCAPED.get(escape[1], escape[0])
