"""Which pairs, groups and parts of the network a checked "no" rests on."""

from certify_checkers.model import Json
from certify_checkers.paths.lengths import room
from certify_checkers.paths.question import Paths


def pairs(instance: Paths, witness: Json) -> list[int]:
    """The pairs that cannot all be joined. If vertex-disjoint, they avoid the others' ends."""
    if "cut" in witness:
        side, removed = set(witness["cut"]["side"]), set(witness["cut"].get("vertices", ()))
        return [
            i
            for i, (s, t) in enumerate(instance.pairs)
            if s not in removed and t not in removed and (s in side) != (t in side)
            if s in side or not instance.graph.directed
        ]
    if "two" in witness:
        return sorted(witness["two"]["pairs"])
    if "lengths" in witness:
        tolls = congested(instance, witness["lengths"])[1]  # an end there leaves less room
        climbs = zip(instance.pairs, _climbs(instance, witness["lengths"]), strict=True)
        return [i for i, (ends, climb) in enumerate(climbs) if climb > 0 or tolls.keys() & ends]
    if "refutation" not in witness:
        return [0, 1]  # of a drawing
    found = {pair for pair, _ in witness["refutation"]["facts"]}
    for name, _, details in witness["refutation"]["rules"]:
        if name == "cut":
            found.add(details[0])
        elif name == "lengths":
            found.update(pairs(instance, {"lengths": details}))
    return sorted(found)


def groups(instance: Paths, witness: Json) -> list[int]:
    """The answer would still be no without any of the others. Only a refutation needs some."""
    first = instance.graph.n + instance.graph.m
    facts = witness["refutation"]["facts"] if "refutation" in witness else ()
    return sorted({item - first for _, item in facts if item >= first})


def congested(instance: Paths, lengths: Json) -> tuple[dict[int, int], dict[int, int]]:
    """The edges with a length, and the vertices with a toll, but for those that none may pass."""
    barred = set(instance.named if instance.disjoint == "vertex" else ())
    edges = {e: length for e, length in enumerate(lengths["edges"]) if length}
    return edges, {v: toll for v, toll in enumerate(lengths["tolls"]) if toll and v not in barred}


def shortage(instance: Paths, lengths: Json) -> tuple[int, int]:
    """What the paths need, and what there is."""
    tolls = sum(x * y for x, y in zip(lengths["tolls"], room(instance), strict=True))
    return sum(_climbs(instance, lengths)), sum(lengths["edges"]) + tolls


def _climbs(instance: Paths, lengths: Json) -> list[int]:
    rows = zip(instance.pairs, lengths["heights"], strict=True)
    return [height[t] - height[s] for (s, t), height in rows]
