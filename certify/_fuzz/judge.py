"""Judge a solver's reply. Only a certified answer can show it wrong."""

import json
from collections import Counter
from decimal import Decimal
from itertools import combinations
from typing import Any

import certify
from certify._fuzz.faults import Ask, Fault, Kind, Outcome
from certify._fuzz.scope import usual_disjoint
from certify_checkers import exact
from certify_checkers.errors import InputError, Rejected, show
from certify_checkers.exact import Number, to_json
from certify_checkers.instance import read_instance
from certify_checkers.model import Json

_LONGEST_QUOTE = 200


def examine(ask: Ask, instance: Json) -> Outcome:
    """Ask a solver about an instance, and raise `Fault` unless its reply is right."""
    right = right_answer(instance)
    if right is None:
        return Outcome.UNCERTIFIED
    reply = ask(instance)
    if reply is None:
        return Outcome.DECLINED
    if isinstance(reply, dict) and reply.get("error"):
        raise Fault(Kind.EXCEPTION, "it replied with an error", quoted(reply))
    if not (isinstance(reply, dict) and "answer" in reply):
        _compare(instance, reply, right["answer"])
        return Outcome.AGREED
    _compare(instance, reply["answer"], right["answer"])
    if reply.get("witness") is None and right["answer"] == {"feasible": False}:
        return Outcome.AGREED  # the one answer that the format allows to go without a witness
    _check_certificate(instance, reply, list(right["answer"]))
    return Outcome.PROVED


def right_answer(instance: Json, algorithm: str | None = None) -> Json | None:
    """A certificate of the answer, if there is one. Where bounds are asked for, they meet."""
    try:
        result = certify.solve(exactly(instance), algorithm)
    except certify.TimeLimitError:
        return None
    if not result.certified:
        return None
    certificate = result.certificate | {"instance": instance}
    if instance.get("approximate"):
        certificate["answer"] = dict.fromkeys(("at_least", "at_most"), result.answer["value"])
    return certificate


def exactly(instance: Json) -> Json:
    """The instance, asking for a value where it asked for bounds."""
    return {key: value for key, value in instance.items() if key != "approximate"}


def quoted(reply: object) -> str:
    """A reply as JSON, cut short if it is long."""
    return clipped(json.dumps(reply, default=float))


def clipped(text: str) -> str:
    """Text that is cut short if it is long."""
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def _compare(instance: Json, answer: Any, right: Json) -> None:
    try:
        claim = _read_answer(answer, list(right))
    except InputError as error:
        raise Fault(Kind.GARBLED_REPLY, str(error), quoted(answer)) from None
    truth = _read_answer(right, list(right))
    if claim == truth:
        return
    detail = ""
    if "at_least" in truth:
        if not claim["at_least"] <= truth["at_least"] <= claim["at_most"]:
            detail = "the connectivity is not between its bounds"
        elif claim["at_most"] > 2 * claim["at_least"]:
            detail = "its bounds are more than a factor of two apart"
        else:
            return
    elif instance["problem"] == "pendant-pair":
        if _has_pendant_pair(instance, claim["value"]):
            return
        detail = "no pendant pair has that value: each candidate has a smaller, certified cut"
    raise Fault(Kind.WRONG_ANSWER, detail, quoted(answer))


def _read_answer(answer: Any, keys: list[str]) -> dict[str, Number]:
    """An answer's numbers, exactly. 2.0 is as good as 2, but `true` is not 1.

    Other keys are ignored, except that a witness in the wrong place must not pass for checked.
    """
    if not isinstance(answer, dict) or not answer.keys() >= set(keys) or "witness" in answer:
        shape = ", ".join(f'"{key}": ...' for key in keys)
        raise InputError(
            f'expected {{{shape}}}, a certificate with "answer" and "witness", or null (None)'
        )
    if "feasible" in keys:
        if type(answer["feasible"]) is not bool:
            raise InputError(f"feasible must be true or false, not {show(answer['feasible'])}")
        return {"feasible": answer["feasible"]}
    return {key: _signed(answer[key]) for key in keys}


def _signed(value: object) -> Number:
    if type(value) is int:
        return value
    if isinstance(value, (str, Decimal)) and str(value).startswith("-"):
        return -exact.weight(str(value)[1:])
    return exact.weight(value)


def _has_pendant_pair(instance: Json, value: Number) -> bool:
    """Whether `value` is the smaller degree of two vertices that so many paths join."""
    disjoint = instance.get("disjoint", usual_disjoint("pendant-pair"))
    edges = [(min(u, v), max(u, v)) for u, v in instance["edges"] if u != v]
    if disjoint == "vertex":
        edges = sorted(set(edges))
    degree = Counter(v for edge in edges for v in edge)
    graph = certify.Graph(instance["n"], edges)
    return any(
        min(degree[s], degree[t]) == value and certify.menger(graph, s, t, disjoint).value == value
        for s, t in combinations(range(instance["n"]), 2)
    )


def _check_certificate(instance: Json, reply: Json, keys: list[str]) -> None:
    """The reply's answer is right. Its instance and format may be left out."""
    try:
        if read_instance(reply.get("instance", instance)) != read_instance(instance):
            raise Rejected("the certificate is about another instance; was the argument changed?")
        claim = _read_answer(reply["answer"], keys)
        answer = {key: x if isinstance(x, bool) else to_json(x) for key, x in claim.items()}
        envelope = {"format": reply.get("format", 1), "instance": instance}
        certify.check(envelope | {"answer": answer, "witness": reply.get("witness")})
    except (Rejected, InputError) as reason:
        shown = {key: value for key, value in reply.items() if key in ("answer", "witness")}
        raise Fault(Kind.INVALID_WITNESS, str(reason), quoted(shown)) from None
