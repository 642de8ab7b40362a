"""The traits: ways of trying a solver, each with a verdict of its own."""

from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from certify._testing.examination import FILES, SMALL, UNCHANGED, Examination
from certify._testing.faults import Fault, Kind
from certify._testing.traits import files, numbers, size, small
from certify_checkers.model import Json


class Trait(NamedTuple):
    """What a trait tries, in words and in deed."""

    tries: str
    examine: Callable[[Examination], None]
    parts: int = 0  # shards, if more cases do not make more of them


TRAITS = {
    SMALL: Trait(
        "All tiny graphs, the traps and random ones, with small whole numbers", small.ordinary
    ),
    "parallel-edges": Trait("Several edges between the same two vertices", small.parallel_edges),
    "loops": Trait("Edges from a vertex to itself", small.loops),
    "labels": Trait("Vertices with names, or with numbers that have gaps", small.labels),
    "floats": Trait("Tenths as floats, judged with a relative tolerance", numbers.floats),
    "large-numbers": Trait(
        "Capacities and totals across 10^9, 2^31, 2^53 and 2^63", numbers.large_numbers
    ),
    "depth": Trait("Long paths, of up to 100,000 vertices", size.depth, 1),
    "time": Trait("Hard families, at growing sizes and capacities", size.growth, size.TIME_PARTS),
    UNCHANGED: Trait("The arguments after the call", small.input_unchanged),
    FILES: Trait("Your own graphs", files.files),
}


def examine(exam: Examination) -> Json:
    """Try one trait, and return the record."""
    task = exam.task
    with closing(exam):
        if isinstance(task.load, dict):  # one instance, to be replayed
            if isinstance(fault := exam.count(exam.attempt(task.load, task.time_limit)), Fault):
                exam.report(task.load, fault)
        elif task.is_whole or _answers_at_all(exam):
            TRAITS[task.trait].examine(exam)
    return exam.record


def _answers_at_all(exam: Examination) -> bool:
    """A first question, which may wait for a start-up. Later ones need not."""
    instance = size.path(exam, 2)
    fault = exam.attempt(instance, exam.task.time_limit)
    if isinstance(fault, Fault) and fault.kind is Kind.HANG:
        exam.report(instance, fault, trait=SMALL)
        exam.record["is_final"] = True
    return not exam.record["is_final"]
