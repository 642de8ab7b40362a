"""Invalid certificates of a matching, made from valid ones."""

from random import Random

from certify._problems.forgeries import (
    CHANGED_INSTANCE,
    FALSE_ANSWER,
    SPOILED_WITNESS,
    Forgeries,
    common,
    edited,
    with_edges,
)
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at the edges and at the bound."""
    yield from common(certificate, rng)
    instance, witness = certificate["instance"], certificate["witness"]
    matched = {v for e in witness["edges"] for v in instance["edges"][e]}
    unmatched = [v for v in range(instance["n"]) if v not in matched]
    if len(unmatched) > 1:
        yield CHANGED_INSTANCE, with_edges(certificate, [rng.sample(unmatched, 2)])
    if matched:
        yield from _about_edges(certificate, rng)
        yield from _too_few(certificate, rng)
    if unmatched:  # a loop for one more edge, with a bound to fit
        v = rng.choice(unmatched)
        parts = [[u for u in part if u != v] for part in witness["parts"]]
        edges = [*witness["edges"], len(instance["edges"])]
        looped = with_edges(certificate, [[v, v]])
        yield FALSE_ANSWER, _story(looped, edges, [*witness["removed"], v], parts)


def _about_edges(certificate: Json, rng: Random) -> Forgeries:
    ends, edges = certificate["instance"]["edges"], certificate["witness"]["edges"]
    i = rng.randrange(len(edges))
    yield SPOILED_WITNESS, edited(certificate, "witness", "edges", i, edges[i] - len(ends))
    yield (
        CHANGED_INSTANCE,
        edited(certificate, "instance", "edges", edges[i], ends[edges[i]][:1] * 2),
    )
    if len(edges) > 1:
        yield SPOILED_WITNESS, edited(certificate, "witness", "edges", i - 1, edges[i])


def _too_few(certificate: Json, rng: Random) -> Forgeries:
    """Consistent stories with one edge less, and a bound that is lower by one."""
    edges, removed, parts = (certificate["witness"][key] for key in ("edges", "removed", "parts"))
    fewer = rng.sample(edges, len(edges) - 1)
    if removed:
        yield FALSE_ANSWER, _story(certificate, fewer, removed[1:], parts)
    if parts:
        first, *others = parts
        yield FALSE_ANSWER, _story(certificate, fewer, removed, [first[2:], *others])
        yield FALSE_ANSWER, _story(certificate, fewer, removed, [first[:1], first[1:], *others])


def _story(certificate: Json, edges: list[int], removed: list[int], parts: list[list[int]]) -> Json:
    witness = {"edges": edges, "removed": removed, "parts": parts}
    return {**certificate, "answer": {"value": len(edges)}, "witness": witness}
