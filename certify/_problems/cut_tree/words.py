"""What a cut tree shows, and how to say it."""

from certify._core.words import Namer, count, cut_members, figure, some
from certify._problems.cut_tree.tree import Tree
from certify._problems.row import Highlight, View
from certify_checkers import cuts
from certify_checkers.connectivity.infinity import amount
from certify_checkers.cut_tree.question import CutTree
from certify_checkers.model import Graph, Json
from certify_checkers.tally import flags

_MOST_CUTS = 10


def view(instance: CutTree, witness: Json) -> View:
    """The tree in place of the graph, with its weights."""
    weights = tuple(amount(edge["weight"], "a weight") for edge in witness["tree"])
    tail, head = zip(*(edge["pair"] for edge in witness["tree"]), strict=True)
    weakest = [i for i, weight in enumerate(weights) if weight == weights[0] != weights[-1]]
    return View(
        graph=Graph(instance.graph.n, tail, head, capacities=weights),
        highlights=[Highlight("Weakest cuts", weakest)] if weakest else [],
        notes=[
            "The lines are the tree's edges, not the network's.",
            "The least number on the way between two vertices is their least cut.",
        ],
    )


def explain(instance: CutTree, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The range of the cuts, and then the weakest, each with the vertices that it cuts off."""
    g, tree, weights = instance.graph, Tree(witness), answer["weights"]
    least, most = figure(weights[0]), figure(weights[-1])
    extent = least if least == most else f"from {least} to {most}"
    lines = [f"Cut tree of {g.n} vertices: the least cut of a pair is {extent}"]
    zeros, finite = weights.count(0), len(weights) - weights.count("inf")
    if zeros:
        apart = some(sorted(v for part in tree.parts(zeros)[1:] for v in part), name)
        lines.append(f"Already in {zeros + 1} parts: nothing can flow from the largest to {apart}.")
    shown = range(zeros, min(finite, zeros + _MOST_CUTS))
    if shown:
        lines.append("The weakest cuts:")
    for place, i in enumerate(shown, 1):
        side = min((tree.reach(end, zeros, i) for end in tree.pairs[i]), key=len)
        edges = cuts.flagged_edges(cuts.leaving(g, flags(side, g.n)))
        capacity = "" if g.capacities is None else f", of total capacity {figure(weights[i])},"
        blockers = cut_members(g, (), edges, name)
        lines.append(f"  {place}. Removing {blockers}{capacity} cuts off {some(side, name)}")
    if shown.stop < finite:
        more = count(finite - shown.stop, "more cut")
        lines.append(f"  and {more} of at least {figure(weights[shown.stop])}, in the certificate")
    lines.append("No pair has a smaller cut than the tree shows: each of its edges has a flow.")
    return lines
