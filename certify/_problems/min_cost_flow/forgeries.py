"""Invalid certificates of a least-cost flow, made from valid ones."""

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
    """The common forgeries, and those that aim at each part of a witness."""
    yield from common(certificate, rng)
    witness = certificate["witness"]
    if "cut" in witness:
        yield from _about_cut(certificate, rng)
        return
    side = [v for v in range(certificate["instance"]["n"]) if rng.random() < 0.5]
    yield FALSE_ANSWER, _story(certificate, {"feasible": False}, {"cut": {"side": side}})
    yield from _about_flow(certificate, rng)
    yield from (_about_cycle if "cycle" in witness else _about_cost)(certificate, rng)


def _about_cut(certificate: Json, rng: Random) -> Forgeries:
    n, side = certificate["instance"]["n"], certificate["witness"]["cut"]["side"]
    outside = [v for v in range(n) if v not in side]
    for other in ([], list(range(n)), outside):
        yield SPOILED_WITNESS, edited(certificate, "witness", "cut", "side", other)
    yield CHANGED_INSTANCE, _with_arc(certificate, rng.choice(side), rng.choice(outside), "inf", 0)


def _about_flow(certificate: Json, rng: Random) -> Forgeries:
    instance, flow = certificate["instance"], certificate["witness"]["flow"]
    if instance["n"] > 1:
        supplies = list(instance["supplies"])
        for v, change in zip(rng.sample(range(instance["n"]), 2), (1, -1), strict=True):
            supplies[v] = plus(supplies[v], change)
        yield CHANGED_INSTANCE, edited(certificate, "instance", "supplies", supplies)
    if instance["n"]:
        v = rng.randrange(instance["n"])
        yield CHANGED_INSTANCE, _with_arc(certificate, v, v, 1, 0, least=1)
    if flow["edges"]:
        i = rng.randrange(len(flow["edges"]))
        amount = Fraction(flow["amounts"][i])
        backwards = plus(0, -amount)
        yield SPOILED_WITNESS, edited(certificate, "witness", "flow", "amounts", i, backwards)
        e, filled = flow["edges"][i], _filled(certificate)
        if Fraction(filled["instance"]["lower_bounds"][e]) < amount:
            least = filled["instance"]["lower_bounds"][e]
            yield CHANGED_INSTANCE, edited(filled, "instance", "capacities", e, least)


def _about_cycle(certificate: Json, rng: Random) -> Forgeries:
    instance, witness = certificate["instance"], certificate["witness"]
    e, flow = rng.choice(witness["cycle"]), witness["flow"]
    yield SPOILED_WITNESS, edited(certificate, "witness", "cycle", witness["cycle"][1:])
    yield CHANGED_INSTANCE, edited(_filled(certificate), "instance", "capacities", e, 10**90)
    saved = -sum(Fraction(instance["costs"][a]) for a in witness["cycle"])
    level = plus(instance["costs"][e], saved)
    yield CHANGED_INSTANCE, edited(certificate, "instance", "costs", e, level)
    amounts = zip(flow["edges"], flow["amounts"], strict=True)
    cost = plus(0, sum(Fraction(instance["costs"][a]) * Fraction(x) for a, x in amounts))
    flat = {"flow": flow, "potentials": [0] * instance["n"]}
    yield FALSE_ANSWER, _story(certificate, {"feasible": True, "cost": cost}, flat)


def _about_cost(certificate: Json, rng: Random) -> Forgeries:
    instance, witness = certificate["instance"], certificate["witness"]
    for change in (1, -1):
        cost = plus(certificate["answer"]["cost"], change)
        yield FALSE_ANSWER, edited(certificate, "answer", "cost", cost)
    if not instance["n"]:
        return
    u, v = rng.randrange(instance["n"]), rng.randrange(instance["n"])
    bargain = plus(witness["potentials"][v], -Fraction(witness["potentials"][u]) - 1)
    for capacity in (1, "inf"):
        yield CHANGED_INSTANCE, _with_arc(certificate, u, v, capacity, bargain)
    # Consistent stories about one more loop: a limited one is unbounded, or a dear one is used.
    loop, flow = len(instance["edges"]), witness["flow"]
    endless = {"feasible": True, "cost": "-inf"}, {"flow": flow, "cycle": [loop]}
    yield FALSE_ANSWER, _story(_with_arc(certificate, v, v, 1, -1), *endless)
    detour = {"edges": [*flow["edges"], loop], "amounts": [*flow["amounts"], 1]}
    dearer = {"feasible": True, "cost": plus(certificate["answer"]["cost"], 1)}
    looped = _with_arc(certificate, v, v, 1, 1)
    yield FALSE_ANSWER, _story(looped, dearer, {**witness, "flow": detour})


def _story(certificate: Json, answer: Json, witness: Json) -> Json:
    return {**certificate, "answer": answer, "witness": witness}


def _filled(certificate: Json) -> Json:
    """The same certificate, with the default bounds written out."""
    instance = dict(certificate["instance"])
    for key, default in (("capacities", "inf"), ("lower_bounds", 0), ("lengths", 1)):
        instance[key] = instance.get(key) or [default] * len(instance["edges"])
    return {**certificate, "instance": instance}


def _with_arc(
    certificate: Json, u: int, v: int, capacity: int | str, cost: int | str, least: int = 0
) -> Json:
    instance = _filled(certificate)["instance"]
    arc = {"edges": [u, v], "capacities": capacity, "costs": cost, "lower_bounds": least}
    longer = {key: [*instance[key], x] for key, x in {**arc, "lengths": 1}.items()}
    return {**certificate, "instance": instance | longer}
