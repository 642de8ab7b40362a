"""What a witness with Mader's vertex bound shows, and how to say it."""

from certify._core.words import Namer, count, path_lines, some
from certify._problems.row import View
from certify._problems.t_paths.words import first_few, with_room
from certify_checkers.model import Json
from certify_checkers.t_paths.question import TPaths
from certify_checkers.t_paths.vertex_bound import pieces
from certify_checkers.tally import flags


def view(instance: TPaths, witness: Json) -> View:
    """The paths, the removed vertices, the regions, and the borders that a path can cross."""
    regions: dict[int, list[int]] = {t: [] for t in instance.terminals}
    for v, t in enumerate(witness["regions"]):
        if t is not None:
            regions[t].append(v)
    removed, (_, borders) = witness["removed"], _terms(instance, witness)
    notes = [
        "Each edge between terminals, and each removed vertex, serves one path.",
        "Any other path takes two vertices of one border, whose number is in brackets.",
    ]
    return View(
        terminals=instance.terminals,
        paths=witness["paths"],
        regions=regions,
        cut_vertices=removed,
        vertex_texts={v: f"[{i}]" for i, border in enumerate(borders, 1) for v in border},
        legend={"cut_vertices": f"Removed: {count(len(removed), 'vertex', 'vertices')}"},
        notes=notes if borders else notes[:1],
    )


def explain(instance: TPaths, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The value, the paths, and the three terms of the bound."""
    value, removed = answer["value"], witness["removed"]
    found, terminals = count(value, "vertex-disjoint path"), instance.terminals
    lines = [f"{found} between {count(len(terminals), 'terminal')}"]
    if len(terminals) < 2:
        return [*lines, "A path needs two terminals."]
    if not value:
        return [*lines, "No path joins two of them."]
    lines += path_lines(instance.graph, witness["paths"], name)
    direct, borders = _terms(instance, witness)
    terms = [direct, len(removed), value - direct - len(removed)]
    needs = [
        f"an edge between two terminals (there {'is' if direct == 1 else 'are'} {direct})",
        f"a vertex of {{{some(removed, name)}}}",
        "two vertices of one of these borders, to get from one terminal's region to another's",
    ]
    listed = ", or ".join(need for need, term in zip(needs, terms, strict=True) if term)
    lines.append(f"No more: each path needs to itself {listed}.")
    lines += first_few(borders, lambda border: with_room(border, name))
    if value not in terms:
        lines.append(f"So the bound is {' + '.join(map(str, filter(None, terms)))} = {value}.")
    return lines


def _terms(instance: TPaths, witness: Json) -> tuple[int, list[list[int]]]:
    """The number of edges between terminals, and each border with room for a path."""
    g, regions = instance.graph, witness["regions"]
    direct, piece = pieces(g, regions, flags(witness["removed"], g.n))
    borders: dict[int, list[int]] = {}
    for v, t in enumerate(regions):
        if t is not None:
            borders.setdefault(piece[v], []).append(v)
    return direct, [border for border in borders.values() if len(border) > 1]
