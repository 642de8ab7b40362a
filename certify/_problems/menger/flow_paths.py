"""Paths for a user who asks for them where the witness is a flow."""

from collections.abc import Mapping
from fractions import Fraction

from certify._core.errors import InternalError
from certify_checkers.errors import Rejected
from certify_checkers.exact import Number, to_json
from certify_checkers.menger import check as menger
from certify_checkers.menger.question import Menger
from certify_checkers.model import Json
from certify_solvers.flow.network import decompose
from certify_solvers.graph import from_model
from certify_solvers.scaling import scaled


def flow_paths(instance: Menger, witness: Json, flow: Mapping[int, Number]) -> list[Json]:
    """Split a flow into paths with amounts, and check that together they are optimal too."""
    g = from_model(instance.graph)
    amounts, scale = scaled(tuple(flow.get(e, 0) for e in range(g.m)))
    paths = []
    total: dict[int, Fraction] = {}
    for arcs, units in decompose(g, amounts, list(instance.sources), list(instance.targets)):
        amount = Fraction(units, scale)
        paths.append({**g.path_json(g.origin(int(arcs[0])), arcs), "amount": to_json(amount)})
        for a in arcs:
            total[a >> 1] = total.get(a >> 1, Fraction()) + (-amount if a & 1 else amount)
    summed = {"edges": list(total), "amounts": list(map(to_json, total.values()))}
    answer = {"value": to_json(sum(Fraction(path["amount"]) for path in paths))}
    if instance.shortest:
        lengths = instance.graph.lengths or (1,) * g.m
        answer["length"] = to_json(sum(lengths[e] * abs(x) for e, x in total.items()))
    try:
        menger.check(instance, answer, {**witness, "flow": summed})
    except Rejected as reason:
        raise InternalError(f"the flow was split into wrong paths: {reason}") from reason
    return paths
