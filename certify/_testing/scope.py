"""Which instances a solver is asked about. A problem's `testing` module says which there are."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache
from itertools import combinations, product
from random import Random

from certify._problems import PROBLEMS, graphs
from certify._testing import edits
from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.exact import to_json
from certify_checkers.instance import read_instance, takes_capacities
from certify_checkers.model import Json
from certify_checkers.problems import QUESTIONS

SMALL_NUMBER = 100  # the largest capacity in an ordinary instance


@dataclass(frozen=True)
class Scope:
    """One kind of instance."""

    problem: str
    disjoint: str = "edge"
    directed: bool = False
    parallels: bool = True
    loops: bool = True
    capacities: bool = False
    max_capacity: int | None = None
    variants: tuple[str, ...] = ()
    floats: bool = False  # capacities are tenths, as floats

    @staticmethod
    def of(instance: Json) -> "Scope":
        """The kind of a valid instance."""
        valid, variants = read_instance(instance), tuple(sorted(variants_of(instance)))
        scope = Scope(valid.problem, valid.disjoint, valid.graph.directed, variants=variants)
        return replace(scope, capacities=instance.get("capacities") is not None)

    def widened(self, instance: Json) -> "Scope":
        """With room for whatever parallel edges, loops and numbers the instance has."""
        return replace(
            self,
            parallels=bool(edits.repeats(instance)),
            loops=any(u == v for u, v in instance["edges"]),
            max_capacity=None,
            floats=True,
            variants=(*self.variants, *variants_of(instance)),
        )

    def objection(self) -> str | None:
        """Why there are no such instances; None if there are."""
        problem, own = self.problem, testing(self.problem)
        if self.directed not in QUESTIONS[problem].directions:
            return f"{problem} has no {'' if self.directed else 'un'}directed instances"
        if self.disjoint not in (own.disjoint or [QUESTIONS[problem].usual_disjoint]):
            return f"{problem} has no {self.disjoint}-disjoint instances"
        if self.capacities and not takes_capacities(problem, self.disjoint):
            return f"capacities do not apply to {self.disjoint}-disjoint {problem}"
        for variant in self.variants:
            if variant not in own.variants:
                owners = ", ".join(all_variants()[variant])
                return f"{variant} is a variant of {owners}, not of {problem}"
        if "infinite" in self.variants and not self.capacities:
            return "the variant infinite needs capacities"
        return own.objection(self)

    def admits(self, instance: Json) -> bool:
        """Whether this is a valid instance, and of this kind."""
        try:
            valid = read_instance(instance)
        except InputError:
            return False
        capacities, most = instance.get("capacities"), self.max_capacity
        return (
            (valid.problem, valid.disjoint) == (self.problem, self.disjoint)
            and valid.graph.directed == self.directed
            and len(self.trimmed(instance)["edges"]) == valid.graph.m
            and (capacities is not None) == self.capacities
            and (most is None or all(c <= most for c in edits.amounts(instance, ["capacities"])))
            and (self.floats or not edits.has_floats(instance))
            and variants_of(instance) <= set(self.variants)
            and testing(self.problem).fits(instance, self)
        )

    def trimmed(self, instance: Json) -> Json:
        """The instance less the loops and parallel edges that this kind may not have."""
        instance = instance if self.loops else edits.without_loops(instance)
        return instance if self.parallels else edits.without_parallels(instance)

    @property
    def ordinary(self) -> "Scope":
        """Only its simple graphs with small numbers."""
        most = min(self.max_capacity or SMALL_NUMBER, SMALL_NUMBER)
        return replace(self, parallels=False, loops=False, max_capacity=most, floats=False)

    def shared_with(self, other: "Scope") -> "Scope | None":
        """The instances that are of both kinds, if they differ in no more than their limits."""
        limits = [s.max_capacity for s in (self, other) if s.max_capacity is not None]
        mine, theirs = (
            replace(
                scope,
                parallels=self.parallels and other.parallels,
                loops=self.loops and other.loops,
                max_capacity=min(limits, default=None),
                floats=self.floats,
            )
            for scope in (self, other)
        )
        return mine if mine == theirs else None

    def numbers(self, choices: Sequence[int], count: int, rng: Random) -> list[int | str]:
        """So many of the choices. With the variant `rational`, some are divided."""
        units = (1, 2, 3, 10) if "rational" in self.variants else (1,)
        return [to_json(Fraction(rng.choice(choices), rng.choice(units))) for _ in range(count)]

    def some_capacities(self, count: int, rng: Random) -> Sequence[int | str | float]:
        """Equal ones, small ones, or ones that differ as widely as they may."""
        most = self.max_capacity or graphs.AWKWARD_NUMBERS[-1]
        if self.floats:
            return [rng.randint(1, 10 * min(most, 3)) / 10 for _ in range(count)]
        awkward = [*(x for x in graphs.AWKWARD_NUMBERS if x < most), most]
        huge = rng.choice(awkward)
        small = (1,), range(1, 4), range(10), range(1, 21)
        mixed = (1, 1, 1, huge), (1, huge), (1, huge // 2, huge - 1, huge), (0, 1, 2, *awkward)
        return self.numbers([min(x, most) for x in rng.choice((*small, *mixed))], count, rng)

    def described(self, with_repeats: bool = True) -> str:
        """In words, with or without what it says of parallel edges and loops."""
        has_choice = testing(self.problem).disjoint and (with_repeats or not self.capacities)
        words = [f"{self.disjoint}-disjoint"] if has_choice else []
        words.append("directed" if self.directed else "undirected")
        if with_repeats:
            extras = ["parallel edges"] * self.parallels + ["loops"] * self.loops
            words.append(f"with {' and '.join(extras)}" if extras else "simple")
        if self.capacities:
            limit = "" if self.max_capacity is None else f" up to {self.max_capacity}"
            words.append(f"capacities{limit}")
        return ", ".join([*words, *(f"variant {variant}" for variant in self.variants)])


@dataclass(frozen=True)
class Testing:
    """What a problem's `testing` module may say, as `TESTING`. Without one, the defaults hold."""

    # Puts the scope's question to a graph. The graph has `source` and `target`, as hints at
    # least, and may have more of its own question, which is kept where it fits the scope.
    ask: Callable[[Json, Scope, Random], Json] = lambda graph, scope, rng: graph
    disjoint: tuple[str, ...] = ()  # where there is a choice
    words: Mapping[str, Json] = field(default_factory=dict)  # the field's, each with its options
    plain: tuple[str, ...] = ()  # optional keys that every solver must know
    # Further kinds of question. Any other optional key needs the variant of its own name.
    variants: tuple[str, ...] = ()
    needs: Callable[[Json], Iterable[str]] = lambda instance: ()  # variants that no key shows
    objection: Callable[[Scope], str | None] = lambda scope: None
    fits: Callable[[Json, Scope], bool] = lambda instance, scope: True  # where variants narrow
    takes_graph: Callable[[Json, Scope], bool] = lambda graph, scope: True  # as it is, from a file
    mended: Callable[[Json], Json] = lambda instance: instance  # valid again after an edit
    traps: Sequence[Json] = ()  # instances that chance seldom finds; each search starts with them
    deep: Callable[[int], Json] = graphs.long_path  # so many vertices, which a search goes through
    # Families that take time, each from a number of edges to a graph; beside the row's `large`.
    hard: Callable[[Scope], Mapping[str, Callable[[int, Random], Json]]] = lambda scope: {}


@cache
def testing(problem: str) -> Testing:
    """What a problem says about testing its solvers."""
    found: Testing = graphs.declared(problem, "testing", "TESTING", Testing())
    return found


def all_words() -> dict[str, str]:
    """All that ``--problem`` takes, the field's words first, each with its problem."""
    words = {word: problem for problem in PROBLEMS for word in testing(problem).words}
    return words | {problem: problem for problem in PROBLEMS}


def all_variants() -> dict[str, list[str]]:
    """Each variant, with the problems that have it."""
    found: dict[str, list[str]] = {}
    for problem in PROBLEMS:
        for variant in testing(problem).variants:
            found.setdefault(variant, []).append(problem)
    return found


def variants_of(instance: Json) -> set[str]:
    """The variants that a solver must know to answer this instance."""
    problem = instance["problem"]
    own, per_edge = testing(problem), graphs.keys_of(problem).per_edge
    keys = (key for key in QUESTIONS[problem].optional if key not in own.plain)
    found = {
        k.replace("_", "-") for k in graphs.present(instance, keys) if instance[k] is not False
    }
    texts = {
        x for key in graphs.present(instance, per_edge) for x in instance[key] if type(x) is str
    }
    if "inf" in texts:
        found.add("infinite")
    if texts - {"inf"}:
        found.add("rational")
    return found.union(own.needs(instance))


def chosen_scope(
    word: str,
    disjoint: str | None = None,
    directed: bool | None = None,
    simple: bool = False,
    capacities: bool = False,
    max_capacity: int | None = None,
    variants: Collection[str] = (),
) -> Scope:
    """The scope that a user's word and options describe, or else an `InputError`."""
    if not isinstance(word, str) or word not in all_words():
        raise InputError(f"unknown problem {show(word)}; {suggestion(word, all_words())}")
    if disjoint not in (None, "edge", "vertex"):
        raise InputError(f"disjoint must be 'edge' or 'vertex', not {show(disjoint)}")
    if max_capacity is not None and (type(max_capacity) is not int or max_capacity < 1):
        raise InputError(f"max_capacity must be a positive integer, not {show(max_capacity)}")
    problem, known = all_words()[word], all_variants()
    meant, question = testing(problem).words.get(word, {}), QUESTIONS[problem]
    variants = [*meant.get("variants", ()), *([variants] if type(variants) is str else variants)]
    for variant in variants:
        if variant not in known:
            raise InputError(f"unknown variant {show(variant)}; {suggestion(variant, known)}")
    if disjoint is not None and disjoint != meant.get("disjoint", disjoint):
        raise InputError(f"{word} is {meant['disjoint']}-disjoint, not {disjoint}-disjoint")
    scope = Scope(
        problem,
        disjoint or meant.get("disjoint", question.usual_disjoint),
        meant.get("directed", question.directions[0]) if directed is None else bool(directed),
        parallels=not simple,
        loops=not simple,
        capacities=bool(capacities or max_capacity or meant.get("capacities")),
        max_capacity=max_capacity,
        variants=tuple(variant for variant in known if variant in variants),
    )
    if objection := scope.objection():
        raise InputError(objection)
    return scope


def every_scope(problem: str) -> Iterator[Scope]:
    """Every kind of instance that a problem has."""
    own = [variant for variant, problems in all_variants().items() if problem in problems]
    both = (False, True)
    for disjoint, directed, capacities in product(("edge", "vertex"), both, both):
        for size in range(len(own) + 1):
            for variants in combinations(own, size):
                scope = Scope(problem, disjoint, directed, capacities=capacities, variants=variants)
                if scope.objection() is None:
                    yield scope
