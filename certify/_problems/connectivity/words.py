"""What connectivity and pendant-pair witnesses show, and how to say it."""

from certify._problems.row import View
from certify._words import Namer, count, cut_members, path_lines, some
from checkers import cuts
from checkers.model import Instance, Json
from checkers.witness import members


def view(instance: Instance, witness: Json) -> View:
    """The cut. No vertices split a complete graph, so there is none to show."""
    if "cut" not in witness:
        return View()
    g, cut = instance.graph, witness["cut"]
    if instance.disjoint == "vertex":
        return View(has_cut=True, cut_vertices=cut["vertices"], side=cut["side"])
    cut_edges = cuts.flagged_edges(cuts.leaving(g, members(cut["side"], g.n, "side")))
    return View(has_cut=True, cut_edges=cut_edges, side=cut["side"])


def explain(instance: Instance, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The value, what splits the network, and why nothing less does."""
    at_least, at_most = (answer.get(key, answer.get("value")) for key in ("at_least", "at_most"))
    amount = at_most if at_least == at_most else f"at least {at_least} and at most {at_most}"
    lines = [f"{instance.disjoint.capitalize()} connectivity {amount}"]
    g, shown = instance.graph, view(instance, witness)
    if not shown.has_cut:
        return [*lines, "The graph is complete: no loss of vertices splits it."]
    parted = _parted(instance, shown, name)
    if not shown.cut_vertices and not shown.cut_edges:
        return [*lines, f"Already split: there is no path {parted}."]
    blockers = cut_members(g, shown.cut_vertices, shown.cut_edges, name)
    capacity = "" if g.capacities is None else f", of total capacity {at_most},"
    lines.append(f"Removing {blockers}{capacity} leaves no path {parted}.")
    if "merges" in witness:
        lines.append(f"No cut is below {at_least}: each contraction has a flow of that size.")
    elif "fans" in witness:
        lines.append(f"No cut is below {at_least}: fans of that size tie the vertices together.")
    return lines


def _parted(instance: Instance, shown: View, name: Namer) -> str:
    """Name the smaller of the two sides."""
    near = {*shown.side, *shown.cut_vertices}
    far = [v for v in range(instance.graph.n) if v not in near]
    if len(shown.side) <= len(far):
        return f"from {some(shown.side, name)} to the rest"
    return f"from the rest to {some(far, name)}"


def view_pair(instance: Instance, witness: Json) -> View:
    """The pair and its paths."""
    return View(terminals=witness["pair"], paths=witness["paths"])


def explain_pair(instance: Instance, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The pair, its paths, and why there are no more."""
    s, t = map(name, witness["pair"])
    value = answer["value"]
    degree = count(value, "neighbour" if instance.disjoint == "vertex" else "edge")
    return [
        f"Pendant pair {s} and {t}: {count(value, f'{instance.disjoint}-disjoint path')}",
        *path_lines(instance.graph, witness["paths"], name),
        f"No more: one of the two has {degree}.",
    ]
