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
    """The common forgeries, and those that aim at the cut and the drawing."""
    yield from common(certificate, rng)
    instance, witness = certificate["instance"], certificate["witness"]
    if "paths" in witness:
        if any(s != t for s, t in instance["pairs"]):
            turned = [[t, s] for s, t in instance["pairs"]]
            yield CHANGED_INSTANCE, edited(certificate, "instance", "pairs", turned)
        return
    linked = {**instance, "edges": [*instance["edges"], *instance["pairs"]]}  # so the answer is yes
    for key in instance.keys() & {"lengths"}:
        linked[key] = instance[key] and [*instance[key], *(1 for _ in instance["pairs"])]
    yield CHANGED_INSTANCE, edited(certificate, "instance", linked)
    if "cut" in witness:
        for side in ([], list(range(instance["n"]))):
            yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", side)
    else:
        yield from _about_drawing(certificate, rng)


def _about_drawing(certificate: Json, rng: Random) -> Forgeries:
    place, drawing = ("witness", "drawing"), certificate["witness"]["drawing"]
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
    elif certificate["instance"].get("disjoint") == "vertex":  # the pairs now lie side by side
        (s1, t1), (s2, t2) = certificate["instance"]["pairs"]
        yield CHANGED_INSTANCE, edited(certificate, "instance", "pairs", [[s1, s2], [t1, t2]])
