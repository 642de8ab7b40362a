"""The trait `files`: the user's own graphs and cases."""

import pickle
from collections.abc import Iterator
from random import Random

from certify._core.words import printable
from certify._testing import edits, generate
from certify._testing.examination import Examination
from certify._testing.faults import Fault, Kind
from certify._testing.scope import Scope, testing, variants_of
from certify_checkers.model import Json

_LARGE = 2000  # vertices and edges, beyond which running out of time is no hang
_QUESTIONS = 8  # about a graph, at most
_EDGES_IN_ALL = 20_000  # of the questions about a graph, where there is more than one


def files(exam: Examination) -> None:
    """The load is a list of cases, each with its origin, or of pickled graphs."""
    found, convention = exam.record["counterexamples"], exam.subject.convention
    for origin, instance, scope in _instances(exam):
        if convention and not _is_for(scope, instance, convention.is_native):
            exam.record["remark"] = f"{origin} is not of the kind asked for"
        elif convention and (objection := convention.objection(instance)):
            exam.record["remark"] = f"{origin} cannot be put to it: {objection}"
        elif isinstance(fault := exam.count(exam.insist(instance, exam.task.time_limit)), Fault):
            if fault.kind is Kind.HANG and _may_be_slow(exam, instance):
                summary = f"too slow for {origin}; --time-limit gives it longer"
                exam.report(instance, fault, origin=origin, summary=summary, is_limit=True)
            elif not found:
                exam.pursue(
                    instance, fault, [scope.widened(instance)], exam.task.time_limit, origin
                )
            if fault.kind is Kind.HANG:
                return


def _may_be_slow(exam: Examination, instance: Json) -> bool:
    """Whether the graph is large for this solver, or half of it already takes a while."""
    n, m, convention = instance["n"], len(instance["edges"]), exam.subject.convention
    is_dense = convention is not None and convention.can.most_vertices is not None
    if m < generate.ORDINARY_EDGES or n + m + is_dense * n * n // 100 > _LARGE:
        return m >= generate.ORDINARY_EDGES or n > _LARGE
    half = testing(instance["problem"]).mended(edits.without_vertices(instance, range(n // 2, n)))
    reply = exam.attempt(half, exam.task.time_limit)
    if isinstance(reply, Fault):
        return reply.kind is Kind.HANG and half["n"] < n and _may_be_slow(exam, half)
    return 100 * reply.seconds > exam.task.time_limit


def _instances(exam: Examination) -> Iterator[tuple[str, Json, Scope]]:
    for item in exam.task.load:
        origin, given, question = pickle.loads(item)
        rng = Random(ascii((exam.task.label, origin)))
        scope = min(exam.subject.scopes, key=lambda s: s.directed != given.get("directed", False))
        if "problem" in given:
            kind = Scope.of(given)
            instance = {"disjoint": kind.disjoint, "directed": kind.directed} | given
            yield origin, _as_numbers(instance, scope), scope
            continue
        if given["n"] < 2 or not testing(scope.problem).takes_graph(given, scope):
            exam.record["remark"] = f"{origin} is not of the kind asked for"
            continue
        seen: list[Json] = []
        for i in range(max(1, min(_QUESTIONS, _EDGES_IN_ALL // (len(given["edges"]) + 1)))):
            ends = dict(zip(("source", "target"), rng.sample(range(given["n"]), 2), strict=True))
            instance = generate.fitted(given | ends | ({} if i else question), scope, rng)
            if instance not in seen:
                seen.append(instance)
                yield origin + _between(instance, given), _as_numbers(instance, scope), scope


def _as_numbers(instance: Json, scope: Scope) -> Json:
    """Vertices without their names, and fractions as floats unless the solver asks for them."""
    instance = edits.without(instance, "labels", "name")
    if "rational" in scope.variants:
        return instance
    return edits.rescaled(instance, lambda x: x if x == int(x) else float(x))


def _is_for(scope: Scope, instance: Json, is_native: bool) -> bool:
    """Whether it asks what the solver answers. A convention knows which numbers it can write."""
    unasked = variants_of(instance) - {*scope.variants, *(() if is_native else ("rational",))}
    return not unasked and scope.widened(instance).admits(instance)


def _between(instance: Json, graph: Json) -> str:
    names = dict(enumerate(graph.get("labels") or ()))
    ends = [instance.get(key) for key in ("source", "target")]
    if not all(isinstance(end, int) for end in ends):
        return ""
    return ", from {} to {}".format(*(printable(names.get(end, end))[:40] for end in ends))  # type: ignore[arg-type]
