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
    """The common forgeries, and those that aim at the bounds, the cut, the fans and the merges."""
    yield from common(certificate, rng)
    instance, answer, witness = (certificate[key] for key in ("instance", "answer", "witness"))
    if "at_most" in answer:
        yield FALSE_ANSWER, edited(certificate, "answer", "at_least", plus(answer["at_most"], 1))
        yield FALSE_ANSWER, edited(certificate, "answer", "at_most", plus(answer["at_least"], -1))
    if "cut" in witness:
        yield from _about_cut(certificate)
        yield from _larger_cut(certificate, rng)
    for key in ("fans", "reverse_fans", "merges"):
        if key in witness:
            rest = {other: part for other, part in witness.items() if other != key}
            yield SPOILED_WITNESS, edited(certificate, "witness", rest)
            about = _about_merges if key == "merges" else _about_fans
            yield from about(certificate, key, rng)
    if witness.keys() != {"cut"}:  # the connectivity is not 0, until a vertex loses its edges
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
        size = sum((Fraction(capacities[e]) for e in leaving), Fraction())
    if size > max(map(Fraction, answer.values())):
        story = edited(certificate, "answer", dict.fromkeys(answer, to_json(size)))
        yield FALSE_ANSWER, edited(story, "witness", "cut", cut)


def _about_fans(certificate: Json, key: str, rng: Random) -> Forgeries:
    proof, m = certificate["witness"][key], len(certificate["instance"]["edges"])
    yield SPOILED_WITNESS, edited(certificate, "witness", key, "order", 0, proof["order"][1])
    for part in ("each", "pairs"):
        if not proof.get(part):
            continue
        i = rng.randrange(len(proof[part]))
        fan, place = proof[part][i], ("witness", key, part, i)
        yield SPOILED_WITNESS, edited(certificate, "witness", key, part, proof[part][:-1])
        if isinstance(fan, dict):
            yield from _about_flow(certificate, fan, place)
        else:
            for spoiled in (fan[:-1], fan * 2, [fan[0] - m, *fan[1:]]):
                yield SPOILED_WITNESS, edited(certificate, *place, spoiled)


def _about_merges(certificate: Json, key: str, rng: Random) -> Forgeries:
    merges = certificate["witness"][key]
    i = rng.randrange(len(merges))
    yield SPOILED_WITNESS, edited(certificate, "witness", key, merges[:-1])
    if len(merges) > 1:
        yield SPOILED_WITNESS, edited(certificate, "witness", key, i - 1, merges[i])
    yield from _about_flow(certificate, merges[i], ("witness", key, i))


def _about_flow(certificate: Json, flow: Json, place: tuple[str | int, ...]) -> Forgeries:
    capacities = certificate["instance"].get("capacities")
    too_much = plus(capacities[flow["edges"][0]] if capacities else 1, 1)
    doubled = {**flow, "edges": flow["edges"] * 2, "amounts": flow["amounts"] * 2}
    yield SPOILED_WITNESS, edited(certificate, *place, "amounts", 0, too_much)
    yield SPOILED_WITNESS, edited(certificate, *place, "amounts", [0] * len(flow["edges"]))
    yield SPOILED_WITNESS, edited(certificate, *place, doubled)
