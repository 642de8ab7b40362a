"""Phrases for people, shared by every problem's explanation."""

from collections.abc import Callable, Sequence
from decimal import Context, Inexact
from unicodedata import category

from certify_checkers.model import Graph, Json

Namer = Callable[[int], str]  # a vertex's name as printable text

_MOST_ITEMS = 24
_MOST_PATHS = 12


def printable(text: object) -> str:
    """Text in which nothing can act on a terminal: control characters are spelled out."""
    return "".join(
        c if c.isprintable() or category(c) == "Zs" else ascii(c)[1:-1] for c in str(text)
    )


def count(number: object, noun: str, plural: str = "") -> str:
    """Such as "1 path" or "3 paths"."""
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def figure(number: int | str) -> str:
    """A certificate's number. A fraction gets its decimal beside it: "7/2 (3.5)"."""
    if isinstance(number, int) or "/" not in number:
        return str(number)
    context = Context(prec=12)
    decimal = context.divide(*map(int, number.split("/")))
    return f"{number} ({'about ' if context.flags[Inexact] else ''}{decimal})"


def some(ids: Sequence[int], name: Namer) -> str:
    """The first few names, and how many more there are."""
    shown = ", ".join(map(name, ids[:_MOST_ITEMS]))
    return shown if len(ids) <= _MOST_ITEMS else f"{shown} and {len(ids) - _MOST_ITEMS} more"


def some_edges(g: Graph, edges: Sequence[int], name: Namer) -> str:
    """The first few edges, by their ends."""
    return some(edges, lambda e: f"{name(g.tail[e])}{_link(g)}{name(g.head[e])}")


def cut_members(g: Graph, vertices: Sequence[int], edges: Sequence[int], name: Namer) -> str:
    """Such as "2 vertices (a, b) and 1 edge (s -- t)"."""
    parts = []
    if vertices:
        parts.append(f"{count(len(vertices), 'vertex', 'vertices')} ({some(vertices, name)})")
    if edges:
        parts.append(f"{count(len(edges), 'edge')} ({some_edges(g, edges, name)})")
    return " and ".join(parts) or "nothing"


def path_lines(g: Graph, paths: Sequence[Json], name: Namer) -> list[str]:
    """One indented line for each of the first few paths of a witness."""
    lines = []
    for i, path in enumerate(paths[:_MOST_PATHS], 1):
        vertices = path["vertices"]
        if len(vertices) <= _MOST_ITEMS:
            route = _link(g).join(map(name, vertices))
        else:
            stops = [*map(name, vertices[:4]), "...", *map(name, vertices[-4:])]
            route = f"{_link(g).join(stops)} ({len(vertices) - 1} edges)"
        amount = f", carrying {path['amount']}" if "amount" in path else ""
        lines.append(f"  {i}. {route}{amount}")
    if len(paths) > _MOST_PATHS:
        lines.append(f"  and {len(paths) - _MOST_PATHS} more, all in the certificate")
    return lines


def _link(g: Graph) -> str:
    return " -> " if g.directed else " -- "
