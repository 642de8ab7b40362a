"""Graphviz's DOT language: chains of edges, subgraphs as ends, defaults, ports and `strict`."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from certify._formats.draft import Draft
from certify._formats.options import Options
from certify._formats.source import MOST_NESTING, Source
from certify._formats.vertices import describe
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


class _Graph:
    def __init__(self, tokens: _Tokens) -> None:
        self.tokens = tokens
        self.is_strict = tokens.skip("strict")
        directed = tokens.skip("digraph")
        if not directed and not tokens.skip("graph"):
            raise tokens.expected("'graph' or 'digraph'")
        self.draft = Draft(tokens.source, "DOT", directed)
        self.link = "->" if directed else "--"
        self.subgraphs: dict[str, Vertices] = {}
        self.joined: dict[int, int] = {}  # if strict: the edge between each pair of ends

    def read(self) -> Draft:
        if self.tokens.next != "{":
            self.tokens.name()
        self._block({}, None, 1)
        return self.draft

    def _block(self, inherited: dict[str, str], members: Vertices | None, depth: int) -> None:
        """Statements in braces, given the edges' defaults. `members` collects the vertices."""
        tokens, defaults = self.tokens, dict(inherited)
        if depth > MOST_NESTING:
            raise tokens.source.too_deep(tokens.line)
        tokens.require("{")
        while (word := tokens.next.lower()) != "}":
            if word == ";":
                tokens.step()
            elif word in ("graph", "node", "edge"):
                tokens.step()
                if tokens.next != "[":
                    raise tokens.expected("'['")
                attributes = tokens.attributes()
                defaults |= attributes if word == "edge" else {}
            else:
                self._statement(defaults, members, depth)
        tokens.step()

    def _statement(self, defaults: dict[str, str], members: Vertices | None, depth: int) -> None:
        tokens, line = self.tokens, self.tokens.line
        is_subgraph = tokens.next.lower() in ("{", "subgraph")
        ends = [self._end(defaults, depth)]
        while tokens.next in ("--", "->"):
            tokens.require(self.link)
            ends.append(self._end(defaults, depth))
        attributes = tokens.attributes()
        if members is not None:
            for end in ends:
                members |= end
        for tails, heads in pairwise(ends):
            if (more := len(tails) * len(heads)) > 1:
                self.draft.make_room(more, line)
            for u in tails:
                for v in heads:
                    self._edge(u, v, line, defaults, attributes)
        if len(ends) == 1 and attributes and not is_subgraph:
            label, position = describe(attributes)
            for v in ends[0]:
                self.draft.mark(v, None if label == r"\N" else label, position)

    def _end(self, defaults: dict[str, str], depth: int) -> Vertices:
        """A subgraph, or vertices with commas; or an assignment, which has no vertices."""
        tokens = self.tokens
        found: Vertices = {}
        if tokens.next.lower() in ("{", "subgraph"):
            if tokens.skip("subgraph") and tokens.next != "{":
                found = self.subgraphs.setdefault(tokens.name(), found)
            self._block(defaults, found, depth + 1)
            return found
        while True:
            name = tokens.name()
            if tokens.next == "=":
                tokens.step()
                tokens.name()
                return found
            found[self.draft.index[name]] = None
            while tokens.next == ":":  # a port
                tokens.step()
                tokens.name()
            if tokens.next != ",":
                return found
            tokens.step()

    def _edge(
        self, u: int, v: int, line: int, defaults: dict[str, str], attributes: dict[str, str]
    ) -> None:
        draft = self.draft
        if self.is_strict:
            pair = u << 32 | v if draft.directed or u < v else v << 32 | u
            if (e := self.joined.setdefault(pair, draft.m)) < draft.m:
                draft.attributes.amend(e, attributes)
                return
        draft.add(u, v, line, defaults | attributes)


def _unescaped(escape: re.Match[str]) -> str:
    return _ESCAPED.get(escape[1], escape[0])
