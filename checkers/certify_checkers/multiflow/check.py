"""Mader's bound proves a multiflow maximum, and one path without a limit proves it unbounded."""

from certify_checkers.errors import Rejected
from certify_checkers.exact import INF
from certify_checkers.multiflow.question import Multiflow
from certify_checkers.t_paths import mader
from certify_checkers.witness import fields, items, simple_paths


def check(instance: Multiflow, answer: object, witness: object) -> str:
    """Return what the witness proves, in words, or raise `Rejected`."""
    if answer != {"value": "inf"}:
        return mader.check(instance, answer, witness)
    g, terminals = instance.graph, instance.terminals
    listed = items(fields(witness, "the witness", ("paths",))["paths"], "paths", 1)
    [vertices], [edges] = simple_paths(g, listed)
    if not (edges and vertices[0] in terminals and vertices[-1] in terminals):
        raise Rejected("the path does not join two terminals")
    if g.capacities is None or any(g.capacities[e] is not INF for e in edges):
        raise Rejected("an edge of the path has a limit")
    return "the multiflow is unbounded: nothing limits a path between two terminals"
