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
    with_edges,
)
from certify._problems.graphs import chain
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at the amounts, the regions and the bound."""
    yield from common(certificate, rng)
    if certificate["answer"]["value"] == "inf":
        yield from _about_infinity(certificate, rng)
        return
    if certificate["instance"]["problem"] == "multiflow":
        yield from _unbounded(certificate)
    if "removed" in certificate["witness"]:
        yield from _about_vertices(certificate, rng)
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
        bypassed = with_edges(certificate, [rng.sample(terminals, 2)])
        yield CHANGED_INSTANCE, bypassed
        if instance.get("capacities"):
            yield CHANGED_INSTANCE, edited(bypassed, "instance", "capacities", -1, "inf")


def _about_infinity(certificate: Json, rng: Random) -> Forgeries:
    [path] = certificate["witness"]["paths"]
    e, terminals = rng.choice(path["edges"]), certificate["instance"]["terminals"]
    yield CHANGED_INSTANCE, edited(certificate, "instance", "capacities", e, 10**30)
    others = [t for t in terminals if t != path["vertices"][-1]]
    yield CHANGED_INSTANCE, edited(certificate, "instance", "terminals", others)


def _unbounded(certificate: Json) -> Forgeries:
    """One of the paths, or a terminal by itself, is said to have no limit."""
    stays = [{"vertices": [t], "edges": []} for t in certificate["instance"]["terminals"][:1]]
    for path in stays + certificate["witness"]["paths"][:1]:
        witness = {"paths": [{"vertices": path["vertices"], "edges": path["edges"]}]}
        yield FALSE_ANSWER, {**certificate, "answer": {"value": "inf"}, "witness": witness}


def _about_vertices(certificate: Json, rng: Random) -> Forgeries:
    """Consistent stories about vertex-disjoint paths, with a bound that is bent to fit."""
    instance, witness = certificate["instance"], certificate["witness"]
    n, m = instance["n"], len(instance["edges"])
    paths, removed = witness["paths"], witness["removed"]

    def story(about: Json, listed: list[Json], **bound: object) -> Json:
        told = {**witness, "paths": listed, **bound}
        return {**about, "answer": {"value": len(listed)}, "witness": told}

    if removed:
        yield FALSE_ANSWER, story(certificate, paths[1:], removed=removed[1:])
    if longer := [path for path in paths if len(path["edges"]) > 1]:
        bare = [t if t == v else None for v, t in enumerate(witness["regions"])]
        direct = [path for path in paths if len(path["edges"]) == 1]
        yield FALSE_ANSWER, story(certificate, direct, regions=bare, removed=[])

        # A second path through the same vertices, and a new lone vertex to remove for it.
        vertices = rng.choice(longer)["vertices"]
        twin = {"vertices": vertices, "edges": list(range(m, m + len(vertices) - 1))}
        doubled = edited(with_edges(certificate, chain(vertices)), "instance", "n", n + 1)
        doubled["instance"].pop("labels", None)
        regions = [*witness["regions"], None]
        yield FALSE_ANSWER, story(doubled, [*paths, twin], regions=regions, removed=[*removed, n])
