"""Invalid `paths` certificates, made from valid ones."""

from random import Random

from certify._problems.forgeries import (
    CHANGED_INSTANCE,
    SPOILED_WITNESS,
    Forgeries,
    common,
    edited,
)
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at each kind of witness."""
    yield from common(certificate, rng)
    instance, witness = certificate["instance"], certificate["witness"]
    if "paths" in witness:
        if any(s != t for s, t in instance["pairs"]):
            turned = [[t, s] for s, t in instance["pairs"]]
            yield CHANGED_INSTANCE, edited(certificate, "instance", "pairs", turned)
        firsts = [path["edges"][0] for path in witness["paths"] if path["edges"]]
        if len(firsts) > 1:
            risky = {key: x for key, x in instance.items() if key != "group_names"}
            risky["groups"] = [*instance.get("groups", ()), rng.sample(firsts, 2)]
            yield CHANGED_INSTANCE, {**certificate, "format": 2, "instance": risky}
        return
    linked = {**instance, "edges": [*instance["edges"], *instance["pairs"]]}  # so the answer is yes
    for key in instance.keys() & {"lengths"}:
        linked[key] = instance[key] and [*instance[key], *(1 for _ in instance["pairs"])]
    yield CHANGED_INSTANCE, edited(certificate, "instance", linked)
    if "cut" in witness:
        for side in ([], list(range(instance["n"]))):
            yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", side)
    elif "drawing" in witness:
        yield from _about_drawing(certificate, ("witness", "drawing"), witness["drawing"], rng)
        if instance.get("disjoint") == "vertex" and not instance.get("directed"):
            (s1, t1), (s2, t2) = instance["pairs"]  # the pairs come to lie side by side
            yield CHANGED_INSTANCE, edited(certificate, "instance", "pairs", [[s1, s2], [t1, t2]])
    elif "two" in witness:
        place, two = ("witness", "two"), witness["two"]
        yield SPOILED_WITNESS, edited(certificate, *place, "pairs", [two["pairs"][0]] * 2)
        yield from _about_drawing(certificate, (*place, "drawing"), two["drawing"], rng)
    elif "lengths" in witness:
        yield from _about_lengths(certificate)
    else:
        yield from _about_refutation(certificate, rng)


def _about_lengths(certificate: Json) -> Forgeries:
    place, lengths = ("witness", "lengths"), certificate["witness"]["lengths"]
    heights = lengths["heights"]
    yield SPOILED_WITNESS, edited(certificate, *place, "heights", [[0] * len(r) for r in heights])
    if lengths["edges"]:
        plenty = sum(map(max, heights))
        yield SPOILED_WITNESS, edited(certificate, *place, "edges", 0, plenty)
        yield SPOILED_WITNESS, edited(certificate, *place, "edges", 0, -plenty)


def _about_refutation(certificate: Json, rng: Random) -> Forgeries:
    place, proof = ("witness", "refutation"), certificate["witness"]["refutation"]
    rules, lemmas = proof["rules"], proof["lemmas"]
    last = len(rules) + len(lemmas) - 1
    for hints in ([], [last], [-1]):  # no reason, and two ways to be its own
        yield SPOILED_WITNESS, edited(certificate, *place, "lemmas", -1, 1, hints)
    yield SPOILED_WITNESS, edited(certificate, *place, "lemmas", -1, 0, [0])
    i = rng.randrange(len(rules))
    yield SPOILED_WITNESS, edited(certificate, *place, "rules", i, 0, "obvious")
    if rules[i][0] in ("end", "touch", "clash"):
        opposite = [x ^ 1 for x in rules[i][1][:1]] + rules[i][1][1:]
        yield SPOILED_WITNESS, edited(certificate, *place, "rules", i, 1, opposite)
    instance = certificate["instance"]
    if any(item >= instance["n"] + len(instance["edges"]) for _, item in proof["facts"]):
        emptied: list[list[int]] = [[] for _ in instance["groups"]]
        yield CHANGED_INSTANCE, edited(certificate, "instance", "groups", emptied)


def _about_drawing(
    certificate: Json, place: tuple[str, ...], drawing: Json, rng: Random
) -> Forgeries:
    rotation, classes = drawing["rotation"], drawing["classes"]
    a, b, c, d = rotation[0]
    yield SPOILED_WITNESS, edited(certificate, *place, "rotation", 0, [b, a, c, d])
    node = rng.randrange(len(rotation))
    for around in (rotation[node][1:], rotation[node] * 2):
        yield SPOILED_WITNESS, edited(certificate, *place, "rotation", node, around)
    k = len(rotation)  # a torus beside the sphere keeps V - E + F at 2
    torus = [[k + (i + step) % 7 for step in (1, 3, 2, 6, 4, 5)] for i in range(7)]
    yield SPOILED_WITNESS, edited(certificate, *place, "rotation", rotation + torus)
    yield SPOILED_WITNESS, edited(certificate, *place, "classes", [x and a for x in classes])
    v = rng.randrange(len(classes))
    yield SPOILED_WITNESS, edited(certificate, *place, "classes", v, classes[v] - k)
    if "stages" in drawing:
        yield SPOILED_WITNESS, edited(certificate, *place, "stages", [0] * len(classes))
