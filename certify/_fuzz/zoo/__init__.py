"""Plausibly wrong solvers, which measure the fuzzer: its default settings must catch each one."""

from functools import partial

from certify._fuzz import judge
from certify._fuzz.search import DEFAULT_CASES, Search, search
from certify._fuzz.solver import ask_here
from certify._fuzz.zoo import connectivity, menger, paths, t_paths
from certify._fuzz.zoo.parts import WrongSolver

__all__ = ["ZOO", "WrongSolver", "cases_to_catch", "hunt"]

ZOO: dict[str, WrongSolver] = {
    name: value
    for module in (menger, paths, t_paths, connectivity)
    for name, value in ((key.replace("_", "-"), value) for key, value in vars(module).items())
    if isinstance(value, WrongSolver)
}


def hunt(name: str, seed: int) -> Search:
    """Fuzz a wrong solver as ``certify fuzz`` would, but in this process and without shrinking."""
    wrong = ZOO[name]
    examine = partial(judge.examine, partial(ask_here, wrong.solve))
    return search(examine, [wrong.scope], DEFAULT_CASES, seed)


def cases_to_catch(name: str, seed: int) -> int | None:
    """How many cases it takes to catch a wrong solver; None if it escapes."""
    seen = hunt(name, seed)
    return None if seen.failure is None else seen.cases
