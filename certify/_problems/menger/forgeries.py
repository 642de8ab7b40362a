"""Invalid Menger certificates, made from valid ones."""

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
    """The common forgeries, and those that aim at the flow, the cut and the potentials."""
    witness, answer = certificate["witness"], certificate["answer"]
    yield from common(certificate, rng)
    if answer["value"] == "inf":
        yield from _about_unbounded(certificate, rng)
        return
    yield FALSE_ANSWER, edited(certificate, "answer", {"value": "inf"})
    if witness.get("paths"):  # a consistent story with one path too few, or one too many
        for change, paths in ((-1, witness["paths"][1:]), (1, witness["paths"] * 2)):
            story = edited(certificate, "answer", "value", answer["value"] + change)
            paths = paths[: answer["value"] + change]
            yield FALSE_ANSWER, edited(story, "witness", "paths", paths)
    if witness.get("flow", {}).get("edges"):
        yield from _about_flow(certificate, rng)
    if "cut" in witness:
        yield from _about_cut(certificate)
    if Fraction(answer.get("length", 0)) > 0:
        flat = {key: [0] * len(values) for key, values in witness["potentials"].items()}
        yield SPOILED_WITNESS, edited(certificate, "witness", "potentials", flat)
    if "potentials" in witness:
        yield from _about_tolls(certificate, rng)


def _about_tolls(certificate: Json, rng: Random) -> Forgeries:
    """A negative toll, and one that an unlimited vertex would collect without end."""
    if "tolls" in certificate["witness"]["potentials"]:
        place, v = ("witness", "potentials", "tolls"), rng.randrange(certificate["instance"]["n"])
        yield SPOILED_WITNESS, edited(certificate, *place, v, -1)
        limits = certificate["instance"].get("vertex_capacities")
        if limits and limits[v] in ("inf", None):
            yield SPOILED_WITNESS, edited(certificate, *place, v, 1)


def _about_unbounded(certificate: Json, rng: Random) -> Forgeries:
    instance, [path] = certificate["instance"], certificate["witness"]["paths"]
    limits: list[object] = ["inf"] * instance["n"]
    limits[rng.choice(path["vertices"])] = 10**30
    yield CHANGED_INSTANCE, edited(certificate, "instance", "vertex_capacities", limits)
    yield CHANGED_INSTANCE, edited(certificate, "instance", "k", 10**30)
    if instance.get("capacities"):
        e = rng.choice(path["edges"])
        yield CHANGED_INSTANCE, edited(certificate, "instance", "capacities", e, 10**30)


def _about_flow(certificate: Json, rng: Random) -> Forgeries:
    flow = certificate["witness"]["flow"]
    i = rng.randrange(len(flow["edges"]))
    e = flow["edges"][i]
    instance = certificate["instance"]
    if instance.get("capacities"):
        yield CHANGED_INSTANCE, edited(certificate, "instance", "capacities", e, 0)
        if instance["capacities"][e] != "inf":
            too_much = plus(instance["capacities"][e], 1)
            yield SPOILED_WITNESS, edited(certificate, "witness", "flow", "amounts", i, too_much)
    if instance.get("vertex_capacities"):
        v = rng.choice(instance["edges"][e])
        yield CHANGED_INSTANCE, edited(certificate, "instance", "vertex_capacities", v, 0)


def _about_cut(certificate: Json) -> Forgeries:
    instance, cut = certificate["instance"], certificate["witness"]["cut"]
    sources, targets = (
        ends if isinstance(ends, list) else [ends]
        for ends in (instance["source"], instance["target"])
    )
    removed = cut.get("vertices", [])
    if removed and not instance.get("vertex_capacities"):  # where edges might stand in for it
        yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "vertices", removed[1:])
    sources, targets = ([v for v in ends if v not in removed] for ends in (sources, targets))
    if sources:
        yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", [])
    if targets:
        everything = list(range(instance["n"]))
        yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", everything)
    if sources and targets:  # one more edge, which the cut does not block
        yield CHANGED_INSTANCE, with_edges(certificate, [[sources[0], targets[0]]])
