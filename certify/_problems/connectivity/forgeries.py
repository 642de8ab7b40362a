"""Invalid connectivity certificates, made from valid ones."""

from fractions import Fraction
from random import Random

from certify._problems.forgeries import (
    CHANGED_INSTANCE,
    FALSE_ANSWER,
    SPOILED_WITNESS,
    Forgeries,
    common,
    edited,
    plus,
    with_edges,
)
from certify_checkers.exact import to_json
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at the bounds, the cut and the lower bound."""
    instance, answer, witness = (certificate[key] for key in ("instance", "answer", "witness"))
    yield from (forgery for forgery in common(certificate, rng) if forgery[1] != certificate)
    if answer.get("at_most", "inf") != "inf":
        yield FALSE_ANSWER, edited(certificate, "answer", "at_least", plus(answer["at_most"], 1))
        yield FALSE_ANSWER, edited(certificate, "answer", "at_most", plus(answer["at_least"], -1))
    lower = {key: part for key, part in witness.items() if key != "cut"}
    if "cut" in witness:
        yield from _about_cut(certificate)
        yield from _larger_cut(certificate, rng)
        if "at_most" not in answer:  # the answer that needs no cut
            story = edited(certificate, "answer", "value", instance.get("k", "inf"))
            yield FALSE_ANSWER, edited(story, "witness", lower)
    for key in lower:
        rest = {other: part for other, part in witness.items() if other != key}
        yield SPOILED_WITNESS, edited(certificate, "witness", rest)
        yield from _ABOUT[key.removeprefix("reverse_")](certificate, key, rng)
    if lower:  # the connectivity is not 0, until a vertex loses its edges
        v = rng.randrange(instance["n"])
        edges = [[v, v] if v in edge else edge for edge in instance["edges"]]
        yield CHANGED_INSTANCE, edited(certificate, "instance", "edges", edges)


def _about_cut(certificate: Json) -> Forgeries:
    instance, cut = certificate["instance"], certificate["witness"]["cut"]
    removed = cut.get("vertices", [])
    left = [v for v in range(instance["n"]) if v not in removed]
    yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", [])
    yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", left)
    if removed:
        yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "vertices", removed[1:])
    bypass = [cut["side"][0], min(set(left) - set(cut["side"]))]
    yield CHANGED_INSTANCE, with_edges(certificate, [bypass])


def _larger_cut(certificate: Json, rng: Random) -> Forgeries:
    """Claim the size of a true cut, around one vertex, that is not the least."""
    instance, answer = certificate["instance"], certificate["answer"]
    v, edges = rng.randrange(instance["n"]), instance["edges"]
    ends = 1 if instance.get("directed") else 2
    leaving = [e for e, edge in enumerate(edges) if v in edge[:ends] and edge[0] != edge[1]]
    cut: Json = {"side": [v]}
    if instance.get("disjoint") == "vertex":
        cut["vertices"] = sorted({w for e in leaving for w in edges[e]} - {v})
        size = Fraction(len(cut["vertices"]))
    else:
        capacities = instance.get("capacities") or [1] * len(edges)
        if any(capacities[e] == "inf" for e in leaving):
            return
        size = sum((Fraction(capacities[e]) for e in leaving), Fraction())
    if size > max(map(Fraction, answer.values())):
        story = edited(certificate, "answer", dict.fromkeys(answer, to_json(size)))
        yield FALSE_ANSWER, edited(story, "witness", "cut", cut)


def _about_fans(certificate: Json, key: str, rng: Random) -> Forgeries:
    proof, m = certificate["witness"][key], len(certificate["instance"]["edges"])
    yield SPOILED_WITNESS, edited(certificate, "witness", key, "order", 0, proof["order"][1])
    for part in ("each", "pairs", "links"):
        if not proof.get(part):
            continue
        i = rng.randrange(len(proof[part]))
        fan, place = proof[part][i], ("witness", key, part, i)
        yield SPOILED_WITNESS, edited(certificate, "witness", key, part, proof[part][:-1])
        if isinstance(fan, dict):
            yield from _about_flow(certificate, fan, place)
        elif fan:
            for spoiled in (fan[:-1], fan * 2, [fan[0] - m, *fan[1:]]):
                yield SPOILED_WITNESS, edited(certificate, *place, spoiled)


def _about_sweep(certificate: Json, key: str, rng: Random) -> Forgeries:
    sweep, place = certificate["witness"][key], ("witness", key)
    order, counts, arcs = sweep["order"], sweep["counts"], sweep["arcs"]
    yield SPOILED_WITNESS, edited(certificate, *place, "order", 0, order[1])
    yield SPOILED_WITNESS, edited(certificate, *place, "counts", -1, counts[-1] + 1)
    if arcs:
        i, m = rng.randrange(len(arcs)), len(certificate["instance"]["edges"])
        yield SPOILED_WITNESS, edited(certificate, *place, "arcs", i, arcs[i] - 2 * m)
        for amount in (-sweep["amounts"][i], 10**400):
            yield SPOILED_WITNESS, edited(certificate, *place, "amounts", i, amount)
        too_soon = [len(arcs)] + [0] * (len(order) - 1)  # before anything has been sent
        yield SPOILED_WITNESS, edited(certificate, *place, "counts", too_soon)


def _about_merges(certificate: Json, key: str, rng: Random) -> Forgeries:
    merges = certificate["witness"][key]
    i = rng.randrange(len(merges))
    yield SPOILED_WITNESS, edited(certificate, "witness", key, merges[:-1])
    if len(merges) > 1:
        yield SPOILED_WITNESS, edited(certificate, "witness", key, i - 1, merges[i])
    yield from _about_flow(certificate, merges[i], ("witness", key, i))


def _about_flow(certificate: Json, flow: Json, place: tuple[str | int, ...]) -> Forgeries:
    """Spoil the flow at a place in a certificate. It must have an edge."""
    capacities = certificate["instance"].get("capacities")
    limit = capacities[flow["edges"][0]] if capacities else 1
    if limit != "inf":
        yield SPOILED_WITNESS, edited(certificate, *place, "amounts", 0, plus(limit, 1))
    doubled = {**flow, "edges": flow["edges"] * 2, "amounts": flow["amounts"] * 2}
    yield SPOILED_WITNESS, edited(certificate, *place, "amounts", [0] * len(flow["edges"]))
    yield SPOILED_WITNESS, edited(certificate, *place, doubled)


_ABOUT = {"sweep": _about_sweep, "fans": _about_fans, "merges": _about_merges}
