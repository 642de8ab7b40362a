"""What a Mader witness shows, and how to say it."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from certify._core.words import Namer, count, path_lines, some
from certify._problems.row import View
from certify_checkers.exact import Number
from certify_checkers.model import Json
from certify_checkers.t_paths import mader
from certify_checkers.t_paths.question import TPaths

_MOST_SETS = 12
_Set = TypeVar("_Set")


def view(instance: TPaths, witness: Json) -> View:
    """The paths, each terminal's region, and the odd components."""
    if "regions" not in witness:
        return View(terminals=instance.terminals, paths=[{**witness["paths"][0], "amount": "inf"}])
    return _measured(instance, witness)[0]


def explain(instance: TPaths, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The value, the paths, and Mader's bound: the cuts, the odd components and the sum."""
    g, value = instance.graph, answer["value"]
    if value == "inf":
        return [
            f"An unbounded multiflow between {count(len(instance.terminals), 'terminal')}",
            *path_lines(g, witness["paths"], name),
            "Nothing on this path has a limit.",
        ]
    shown, cut = _measured(instance, witness)
    if instance.problem == "t-paths":
        found = count(value, "edge-disjoint path")
    else:
        found = f"{'A fractional' if instance.fractional else 'An integer'} multiflow of {value}"
    lines = [f"{found} between {count(len(shown.terminals), 'terminal')}"]
    if len(shown.terminals) < 2:
        return [*lines, "A path needs two terminals."]
    lines += path_lines(g, shown.paths, name)

    total, odd = sum(cut[t] for t in shown.terminals), len(shown.odd_components)
    lines.append("No more: each path leaves two of these regions, one around each of its ends.")

    def region(t: int) -> str:
        size = count(cut[t], "edge") if g.capacities is None else f"capacity {cut[t]}"
        return f"{name(t)}: {{{some(shown.regions[t], name)}}}, with a cut of {size}"

    lines += first_few(shown.terminals, region)
    if not odd:
        return [
            *lines,
            f"The cuts sum to {total}, so the bound is {mader.half_of(total)} = {value}.",
        ]
    unit = "an edge" if g.capacities is None else "a unit"
    return [
        *lines,
        f"A path that enters a component outside them also leaves it, so an odd cut wastes {unit}.",
        *first_few(shown.odd_components, lambda part: f"odd component: {{{some(part, name)}}}"),
        f"The cuts sum to {total}, so with {count(odd, 'odd component')} the bound is "
        f"({total} - {odd}) / 2 = {value}.",
    ]


def first_few(sets: Sequence[_Set], describe: Callable[[_Set], str]) -> list[str]:
    """An indented line for each of the first few sets, and how many more there are."""
    more = [f"  and {len(sets) - _MOST_SETS} more"] if len(sets) > _MOST_SETS else []
    return [f"  {describe(members)}" for members in sets[:_MOST_SETS]] + more


def with_room(vertices: Sequence[int], name: Namer) -> str:
    """A set of which each path, or each matched edge, needs two."""
    return f"{{{some(vertices, name)}}}, with room for {len(vertices) // 2}"


def _measured(instance: TPaths, witness: Json) -> tuple[View, list[Number]]:
    """The view, and the cut of each part under its name."""
    part = mader.parts(instance.graph, witness["regions"])
    cut = mader.cuts(instance.graph, part)
    regions: dict[int, list[int]] = {t: [] for t in instance.terminals}
    odd: dict[int, list[int]] = {}
    for v, name in enumerate(part):
        if name in regions:
            regions[name].append(v)
        elif not instance.fractional and cut[name] % 2:
            odd.setdefault(name, []).append(v)
    shown = View(
        terminals=instance.terminals,
        paths=witness["paths"],
        regions=regions,
        odd_components=list(odd.values()),
    )
    return shown, cut
