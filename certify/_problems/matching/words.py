"""What a matching's witness shows, and how to say it."""

from collections.abc import Sized

from certify._core.words import Namer, count, some, some_edges
from certify._problems.row import Highlight, View
from certify._problems.t_paths.words import first_few, with_room
from certify_checkers.matching.question import Matching
from certify_checkers.model import Json


def view(instance: Matching, witness: Json) -> View:
    """The matched edges, the removed vertices and the odd parts."""
    removed, parts = witness["removed"], witness["parts"]
    odd = [part for part in parts if len(part) % 2]
    if parts:
        what = "Tutte–Berge set"
        note = "With that set removed, the rest holds only one matched edge for two vertices"
        note += ", and each odd component has a vertex to spare." if odd else "."
    else:
        what, note = "Cover", "Every edge touches the cover, and no two matched edges share an end."
    return View(
        highlights=[
            Highlight(f"Matching: {count(len(witness['edges']), 'edge')}", witness["edges"])
        ],
        cut_vertices=removed,
        odd_components=odd,
        legend={"cut_vertices": f"{what}: {_vertices(removed)}"},
        notes=[note] if removed or odd else [],
    )


def explain(instance: Matching, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The matched edges, and why there are no more."""
    g, value, removed, parts = instance.graph, answer["value"], witness["removed"], witness["parts"]
    lines = [f"A matching of {count(value, 'edge')}, on {2 * value} of {_vertices(range(g.n))}"]
    if not value:
        return [*lines, "No edge joins two vertices."]
    lines.append(f"  {some_edges(g, witness['edges'], name)}")
    touches = f"touches a set of {_vertices(removed)} ({some(sorted(removed), name)})"
    if not parts:
        return [*lines, f"No more: every edge {touches}, and each of those is matched only once."]
    if value == g.n // 2:
        return [*lines, "No more: each edge takes two vertices."]
    either = f"{touches} or " if removed else ""
    return [
        *lines,
        f"No more: every edge {either}lies within one of these parts.",
        *first_few(parts, lambda part: with_room(sorted(part), name)),
        f"So the bound is {len(removed)} + {value - len(removed)} = {value}."
        if removed
        else f"In all they have room for {value}.",
    ]


def _vertices(vertices: Sized) -> str:
    return count(len(vertices), "vertex", "vertices")
