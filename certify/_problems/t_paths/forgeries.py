"""Invalid Mader certificates, made from valid ones."""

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
)
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at the amounts, the regions and the bound."""
    yield from common(certificate, rng)
    if certificate["witness"]["paths"]:
        yield from _about_paths(certificate, rng)
    if certificate["instance"]["terminals"]:
        yield from _about_regions(certificate, rng)


def _about_paths(certificate: Json, rng: Random) -> Forgeries:
    instance, paths = certificate["instance"], certificate["witness"]["paths"]
    i = rng.randrange(len(paths))
    path, amount = paths[i], Fraction(paths[i].get("amount", 1))

    # Consistent stories with one path too few, or one too many.
    for change, listed in ((-amount, paths[:i] + paths[i + 1 :]), (amount, [*paths, path])):
        story = edited(certificate, "answer", "value", plus(certificate["answer"]["value"], change))
        yield FALSE_ANSWER, edited(story, "witness", "paths", listed)

    stump = {**path, "vertices": path["vertices"][:-1], "edges": path["edges"][:-1]}
    yield SPOILED_WITNESS, edited(certificate, "witness", "paths", i, stump)
    others = [t for t in instance["terminals"] if t != path["vertices"][0]]
    yield CHANGED_INSTANCE, edited(certificate, "instance", "terminals", others)
    if "amount" in path:
        cancelling = [{**path, "amount": 1}, {**path, "amount": -1}]
        yield SPOILED_WITNESS, edited(certificate, "witness", "paths", paths + cancelling)
        yield SPOILED_WITNESS, edited(certificate, "witness", "paths", i, "amount", 0)
    if "amount" in path and not instance.get("fractional"):
        parts = [
            {**path, "amount": plus(path["amount"], Fraction(-1, 2))},
            {**path, "amount": "1/2"},
        ]
        yield (
            SPOILED_WITNESS,
            edited(certificate, "witness", "paths", paths[:i] + parts + paths[i + 1 :]),
        )
    if instance.get("capacities"):
        e = rng.choice(path["edges"])
        yield CHANGED_INSTANCE, edited(certificate, "instance", "capacities", e, 0)


def _about_regions(certificate: Json, rng: Random) -> Forgeries:
    instance, regions = certificate["instance"], certificate["witness"]["regions"]
    terminals = instance["terminals"]
    t = rng.choice(terminals)
    yield SPOILED_WITNESS, edited(certificate, "witness", "regions", t, None)
    yield SPOILED_WITNESS, edited(certificate, "witness", "regions", regions[:-1])
    if len(terminals) > 1:
        yield SPOILED_WITNESS, edited(certificate, "witness", "regions", [t] * len(regions))
        bypassed = {**instance, "edges": [*instance["edges"], rng.sample(terminals, 2)]}
        for key in ("capacities", "lengths"):
            if instance.get(key) is not None:
                bypassed[key] = [*instance[key], 1]
        yield CHANGED_INSTANCE, edited(certificate, "instance", bypassed)
