"""What a connectivity witness shows, and how to say it."""

from certify._core.words import Namer, cut_members, figure, some
from certify._problems.row import View
from certify_checkers import cuts
from certify_checkers.connectivity.question import Connectivity
from certify_checkers.model import Json
from certify_checkers.witness import members

_WHY = {
    "sweep": "each vertex in turn gathers that much from those before it",
    "fans": "fans of that size tie the vertices together",
    "merges": "each contraction has a flow of that size",
}


def view(instance: Connectivity, witness: Json) -> View:
    """The cut, if the answer needs one."""
    if "cut" not in witness:
        return View()
    g, cut = instance.graph, witness["cut"]
    if instance.disjoint == "vertex":
        return View(has_cut=True, cut_vertices=cut["vertices"], side=cut["side"])
    cut_edges = cuts.flagged_edges(cuts.leaving(g, members(cut["side"], g.n, "side")))
    return View(has_cut=True, cut_edges=cut_edges, side=cut["side"])


def explain(instance: Connectivity, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The value, what splits the network, and why nothing less does."""
    keys = ("at_least", "at_most") if instance.approximate else ("value", "value")
    at_least, at_most = (answer[key] for key in keys)
    between = f"at least {at_least} and at most {at_most}"
    amount = figure(at_most) if at_least == at_most else between
    title = f"{instance.disjoint.capitalize()} connectivity"
    lines = [f"{title} {amount}"]
    g, shown = instance.graph, view(instance, witness)
    lower = [f"No cut is below {at_least}: {why}." for key, why in _WHY.items() if key in witness]
    if at_most == instance.k:
        stop = f"Stopped at k = {instance.k}; it may be more."
        return [f"{title} at least {at_least}", *lower, stop]
    if at_most == "inf":
        return [*lines, "Edges without a limit tie all the vertices together."]
    if not shown.has_cut:
        return [*lines, "The graph is complete: no loss of vertices splits it."]
    parted = _parted(instance, shown, name)
    if not shown.cut_vertices and not shown.cut_edges:
        return [*lines, f"Already split: there is no path {parted}."]
    blockers = cut_members(g, shown.cut_vertices, shown.cut_edges, name)
    capacity = "" if g.capacities is None else f", of total capacity {at_most},"
    lines.append(f"Removing {blockers}{capacity} leaves no path {parted}.")
    return lines + lower


def _parted(instance: Connectivity, shown: View, name: Namer) -> str:
    """Name the smaller of the two sides."""
    near = {*shown.side, *shown.cut_vertices}
    far = [v for v in range(instance.graph.n) if v not in near]
    if len(shown.side) <= len(far):
        return f"from {some(shown.side, name)} to the rest"
    return f"from the rest to {some(far, name)}"
