"""The keys of a `min-cost-flow` instance."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import compress
from typing import Self

from certify_checkers.errors import InputError
from certify_checkers.exact import (
    INF,
    INPUT_DIGITS,
    INPUT_LIMIT,
    Number,
    common_denominator,
    signed,
    weight,
)
from certify_checkers.keys import column, listed
from certify_checkers.model import Graph, Instance, Json


@dataclass(frozen=True)
class MinCostFlow(Instance):
    """Each vertex sends out its supply, net. The graph's capacities are always filled in."""

    problem = "min-cost-flow"
    required = ("supplies", "costs")
    optional = ("lower_bounds",)
    directions = (True,)
    weighted = ("edge",)

    supplies: tuple[Number, ...] = ()
    costs: tuple[Number, ...] = ()
    lower_bounds: tuple[Number, ...] = ()

    @classmethod
    def read(cls, graph: Graph, disjoint: str, data: Json) -> Self:
        if disjoint != "edge":
            raise InputError(f"disjoint does not apply to {cls.problem}")
        for key in cls.required:
            listed(data[key], key)
        supplies = column(data, "supplies", graph.n, "vertices", signed) or ()
        costs = column(data, "costs", graph.m, "edges", signed) or ()
        lower_bounds = column(data, "lower_bounds", graph.m, "edges", weight) or (0,) * graph.m
        capacities = graph.capacities or (INF,) * graph.m
        if sum(supplies) != 0:
            raise InputError(f"the supplies sum to {sum(supplies)}, not to 0")
        for e, least in compress(enumerate(lower_bounds), lower_bounds):
            if least > capacities[e]:
                raise InputError(f"lower_bounds[{e}] is {least}, over the capacity {capacities[e]}")
        amounts = supplies + lower_bounds + capacities
        if common_denominator(x for x in amounts if type(x) is Fraction) > INPUT_LIMIT:
            raise InputError(
                f"the common denominator of supplies and bounds is beyond {INPUT_DIGITS} digits"
            )
        return cls(graph._replace(capacities=capacities), disjoint, supplies, costs, lower_bounds)

    @property
    def named(self) -> tuple[int, ...]:
        return tuple(v for v, supply in enumerate(self.supplies) if supply)


QUESTION = MinCostFlow
