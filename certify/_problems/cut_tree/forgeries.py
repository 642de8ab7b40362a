"""Invalid cut-tree certificates, made from valid ones."""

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
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at one edge of the tree."""
    yield from common(certificate, rng)
    weights, tree = certificate["answer"]["weights"], certificate["witness"]["tree"]
    i = rng.randrange(len(tree))
    u, v = tree[i]["pair"]
    lies: list[int | str] = [10**40]
    if weights[i] != "inf":
        lies = [plus(weights[i], 1), plus(weights[i], Fraction(-1, 7)), "inf"]
        yield CHANGED_INSTANCE, with_edges(certificate, [[u, v]])
    for lie in lies:
        story = edited(certificate, "answer", "weights", i, lie)
        yield FALSE_ANSWER, story
        yield FALSE_ANSWER, edited(story, "witness", "tree", i, "weight", lie)
    yield SPOILED_WITNESS, edited(certificate, "witness", "tree", tree[1:])
    yield SPOILED_WITNESS, edited(certificate, "witness", "tree", i, "pair", [u, u])
    if len(tree) > 1:
        yield SPOILED_WITNESS, edited(certificate, "witness", "tree", i - 1, "pair", [u, v])
    if tree[i]["edges"]:
        yield from _about_flow(certificate, i)
        loops = [[u, u]] * len(certificate["instance"]["edges"])
        yield CHANGED_INSTANCE, edited(certificate, "instance", "edges", loops)


def _about_flow(certificate: Json, i: int) -> Forgeries:
    """No flow sends more than its cut, so any other amount is too much, too little or lost."""
    edge, place = certificate["witness"]["tree"][i], ("witness", "tree", i)
    edges, amounts = edge["edges"], edge["amounts"]
    yield SPOILED_WITNESS, edited(certificate, *place, "amounts", [0] * len(edges))
    yield SPOILED_WITNESS, edited(certificate, *place, "pair", edge["pair"][::-1])
    if edge["weight"] != "inf":
        doubled = {**edge, "edges": edges * 2, "amounts": amounts * 2}
        yield SPOILED_WITNESS, edited(certificate, *place, doubled)
        yield SPOILED_WITNESS, edited(certificate, *place, "amounts", 0, plus(amounts[0], 1))
