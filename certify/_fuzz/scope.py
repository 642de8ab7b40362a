"""Which instances a solver is asked about."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, product

from certify._fuzz import edits
from certify._problems import PROBLEMS
from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.instance import takes_capacities
from certify_checkers.model import Json

VARIANTS = {  # name: the problems that have it
    "lists": ("menger",),
    "k": ("menger",),
    "shortest": ("menger",),
    "any-pairs": ("paths",),
    "fractional": ("multiflow",),
    "approximate": ("connectivity",),
    "rational": ("menger", "multiflow", "connectivity"),
}
SWITCHES = ("shortest", "fractional", "approximate")  # variants that are keys set to true


@dataclass(frozen=True)
class Scope:
    """One kind of instance. The defaults are the plain kind."""

    problem: str
    disjoint: str = "edge"
    directed: bool = False
    parallels: bool = True
    loops: bool = True
    capacities: bool = False
    max_capacity: int | None = None
    variants: tuple[str, ...] = ()

    def objection(self) -> str | None:
        """Why there are no such instances; None if there are."""
        problem = self.problem
        if self.directed and problem in ("t-paths", "multiflow", "pendant-pair"):
            return f"{problem} has no directed instances"
        if self.disjoint == "vertex" and problem in ("t-paths", "multiflow"):
            return f"{problem} has no vertex-disjoint instances"
        if self.capacities and not takes_capacities(problem, self.disjoint):
            return f"capacities do not apply to {self.disjoint}-disjoint {problem}"
        for variant in self.variants:
            if problem not in VARIANTS[variant]:
                return f"{variant} is a variant of {', '.join(VARIANTS[variant])}, not of {problem}"
        if "rational" in self.variants:
            if not self.capacities and "shortest" not in self.variants:
                return "the variant rational needs capacities, or the variant shortest"
            if problem == "multiflow" and "fractional" not in self.variants:
                return "rational capacities need the variant fractional too"
        return None

    def admits(self, instance: Json) -> bool:
        """Whether a valid instance is of this kind."""
        capacities = instance.get("capacities")
        return (
            instance["problem"] == self.problem
            and instance.get("disjoint", usual_disjoint(self.problem)) == self.disjoint
            and instance.get("directed", False) == self.directed
            and self.trimmed(instance)["edges"] == instance["edges"]
            and (capacities is not None) == self.capacities
            and (
                self.max_capacity is None
                or all(Fraction(c) <= self.max_capacity for c in capacities or ())
            )
            and variants_of(instance) <= set(self.variants)
        )

    def trimmed(self, instance: Json) -> Json:
        """The instance less the loops and parallel edges that this kind may not have."""
        edges = enumerate(instance["edges"])
        instance = edits.with_edges(instance, (e for e, (u, v) in edges if self.loops or u != v))
        return instance if self.parallels else edits.without_parallels(instance)

    def shared_with(self, other: "Scope") -> "Scope | None":
        """The instances that are of both kinds, if they differ in no more than their limits."""
        limits = [s.max_capacity for s in (self, other) if s.max_capacity is not None]
        mine, theirs = (
            replace(
                scope,
                parallels=self.parallels and other.parallels,
                loops=self.loops and other.loops,
                max_capacity=min(limits, default=None),
            )
            for scope in (self, other)
        )
        return mine if mine == theirs else None

    def __str__(self) -> str:
        words = [f"{self.disjoint}-disjoint", "directed" if self.directed else "undirected"]
        extras = ["parallel edges"] * self.parallels + ["loops"] * self.loops
        words.append(f"with {' and '.join(extras)}" if extras else "simple")
        if self.capacities:
            limit = "" if self.max_capacity is None else f" up to {self.max_capacity}"
            words.append(f"capacities{limit}")
        return ", ".join([*words, *(f"variant {variant}" for variant in self.variants)])


def usual_disjoint(problem: str) -> str:
    """What an instance means if it lacks the key `disjoint`."""
    return "vertex" if problem == "pendant-pair" else "edge"


def variants_of(instance: Json) -> set[str]:
    """The variants that a solver must know to answer this instance."""
    weights = [*(instance.get("capacities") or ()), *(instance.get("lengths") or ())]
    needs = {
        "lists": any(isinstance(instance.get(end), list) for end in ("source", "target")),
        "k": instance.get("k") is not None,
        "any-pairs": "pairs" in instance and len(instance["pairs"]) != 2,
        "rational": any(type(x) is not int for x in weights),
        **{switch: instance.get(switch) for switch in SWITCHES},
    }
    return {variant for variant, needed in needs.items() if needed}


def chosen_scope(
    problem: str,
    disjoint: str | None = None,
    directed: bool = False,
    simple: bool = False,
    capacities: bool = False,
    max_capacity: int | None = None,
    variants: Collection[str] = (),
) -> Scope:
    """The scope that a user's options describe, or else an `InputError`."""
    if not isinstance(problem, str) or problem not in PROBLEMS:
        raise InputError(f"unknown problem {show(problem)}; {suggestion(problem, PROBLEMS)}")
    if disjoint not in (None, "edge", "vertex"):
        raise InputError(f"disjoint must be 'edge' or 'vertex', not {show(disjoint)}")
    if max_capacity is not None and (type(max_capacity) is not int or max_capacity < 1):
        raise InputError(f"max_capacity must be a positive integer, not {show(max_capacity)}")
    variants = [variants] if isinstance(variants, str) else variants
    for variant in variants:
        if variant not in VARIANTS:
            raise InputError(f"unknown variant {show(variant)}; {suggestion(variant, VARIANTS)}")
    scope = Scope(
        problem,
        disjoint or usual_disjoint(problem),
        bool(directed),
        parallels=not simple,
        loops=not simple,
        capacities=bool(capacities) or max_capacity is not None,
        max_capacity=max_capacity,
        variants=tuple(variant for variant in VARIANTS if variant in variants),
    )
    if objection := scope.objection():
        raise InputError(objection)
    return scope


def every_scope(problem: str) -> Iterator[Scope]:
    """Every kind of instance that a problem has."""
    own = [variant for variant, problems in VARIANTS.items() if problem in problems]
    both = (False, True)
    for disjoint, directed, capacities in product(("edge", "vertex"), both, both):
        for size in range(len(own) + 1):
            for variants in combinations(own, size):
                scope = Scope(problem, disjoint, directed, capacities=capacities, variants=variants)
                if scope.objection() is None:
                    yield scope
