"""How tables state directions: in a banner, as KONECT and SNAP do, or in a column."""

import re
from array import array

from certify._formats.attributes import named
from certify._formats.draft import Draft
from certify._formats.numerals import is_amount, is_zero
from certify._formats.options import Options
from certify._formats.source import Source
from certify_checkers.errors import show

_COMMENTS = re.compile(r"(?:\s++|[#%].*+)*+")
_DIRECTED = (
    r"(?im)^\s*(% *asym\b|[#%]+ *directed( (multi)?graph\b| network\b|\s*$|\s*[:=]\s*(true|yes|1)))"
)
_KINDS = {  # a column that gives each row's direction, and whether each of its values is an arc
    "type": {"directed": True, "undirected": False, "mutual": False},
    "directed": {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False},
}
_UNREAD = r"(?i)(one|two)[-_ ]?way|(bi|uni|is_?)?direct(ion|ional|ed)|dir"


def banner(source: Source) -> str | None:
    """KONECT's first word. After "bip", each of the two columns numbers its own vertices."""
    found = re.match(r"\s*% *(sym|asym|bip)\b", source.start)
    return found[1] if found else None


def check_comments(draft: Draft) -> None:
    """Warn of what the opening comments say, and the rows do not."""
    comments, n = _comments(draft.source), len(draft.numbered or draft.index)
    if not comments:
        return
    if (stated := re.search(r"Nodes: (\d{1,18})\s+Edges: \d", comments)) and int(stated[1]) != n:
        draft.doubts.append(f"its comment counts {stated[1]} vertices, but the edges name {n}")
    if re.search(r"(?i)bipartite|two-mode", comments) and not {*draft.tail}.isdisjoint(draft.head):
        draft.doubts.append("its comment speaks of two sides, but a name on both is one vertex")


def _comments(source: Source) -> str:
    return (_COMMENTS.match(source.start) or [""])[0]


def apply_directions(draft: Draft, options: Options) -> None:
    """Follow the banner and the columns. The options have the last word, later."""
    comments = _comments(draft.source)
    if comments and re.search(_DIRECTED, comments) and options.mirrored is None:
        draft.directed = True
        draft.remarks.append("its comment says that it is directed")
    if _has_negative_costs(draft):
        message = "a negative cost was read as a cost; in pgRouting it means no arc"
        draft.doubts.append(f"{message}, which is read so beside a column reverse_cost")
    for name in draft.attributes.headings():
        is_used = name.lower() in _KINDS and _follow(draft, name, options)
        is_settled = is_used or draft.directed or options.directed is not None
        if re.fullmatch(_UNREAD, name) and not is_settled:
            draft.doubts.append(f"{show(name)} is not used, so every edge runs both ways")


def _has_negative_costs(draft: Draft) -> bool:
    """In a table that has just pgRouting's columns."""
    is_routing = draft.attributes.headings() in (["id", "cost"], ["gid", "cost"])
    return is_routing and any(str(cost)[:1] == "-" for cost in draft.attributes.values("cost"))


def _follow(draft: Draft, name: str, options: Options) -> bool:
    """Use a column of directions, unless it holds none, as a "type" of cable does not."""
    is_arc = _KINDS[name.lower()]
    values = [str(value or "").lower() for value in draft.attributes.values(name)]
    if is_arc.keys().isdisjoint(values):
        return False
    for e, value in enumerate(values):
        if value and value not in is_arc and options.directed is None:
            message = f"{show(value)} says neither directed nor undirected; give --directed or "
            raise draft.source.error(draft.attributes.lines[e], message + "--undirected")
    unknown = draft.directed or bool(options.directed)
    draft.contrary = array(
        "i", (e for e, value in enumerate(values) if is_arc.get(value, unknown) != draft.directed)
    )
    return True


class TwoWays:
    """pgRouting's rows: `cost` is the way there, `reverse_cost` the way back, negative for none.

    On the way back, each column such as `reverse_capacity` takes the place of its partner.
    """

    def __init__(self, draft: Draft, partners: dict[str, str], options: Options) -> None:
        self.draft, self.partners = draft, partners
        self.key = named("cost", list(partners)) or named("capacity", list(partners)) or ""
        self.is_one_edge = options.directed is False and options.mirrored != "keep"
        draft.directed = not self.is_one_edge
        draft.if_mirrored = "keep"
        ways = "one edge, weighed by its first way" if self.is_one_edge else "up to two arcs"
        draft.remarks.append(f"each row is {ways}, as in pgRouting: a negative {self.key} is none")

    @classmethod
    def of(cls, draft: Draft, header: list[str], options: Options) -> "TwoWays | None":
        """None for a table that has no reverse costs or capacities."""
        keys = {re.sub(r"[\W_]", "", name.casefold()): name for name in header}
        partners = {keys[key]: keys[back] for key in keys if (back := "reverse" + key) in keys}
        is_routing = named("cost", list(partners)) or named("capacity", list(partners))
        return cls(draft, partners, options) if is_routing else None

    def add(self, u: int, v: int, line: int, record: dict[str, str] | None) -> None:
        """Add the arcs of a row."""
        there = record or {}
        back = {name: value for name, value in there.items() if name not in self.partners}
        for name, reverse in self.partners.items():
            back |= {name: there.get(reverse, ""), reverse: there.get(name, "")}
        is_there = self._exists(there, self.key, line)
        is_back = self._exists(there, self.partners[self.key], line)
        if is_there:
            self.draft.add(u, v, line, there)
        if is_back and not (is_there and self.is_one_edge):
            self.draft.add(v, u, line, back)

    def _exists(self, record: dict[str, str], name: str, line: int) -> bool:
        text = record.get(name, "")
        if not is_amount(text) or "nan" in text.lower():
            message = f"{show(name)} is {show(text)}; it must be a number, negative for no arc"
            raise self.draft.source.error(line, message)
        return not text.startswith("-") or is_zero(text)
