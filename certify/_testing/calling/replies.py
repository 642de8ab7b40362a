"""Judge a reply in our own form: an answer, or a certificate. Only a proof can show it wrong."""

import json
import math
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import certify
from certify._problems import graphs
from certify._testing import edits
from certify._testing.calling import worker
from certify._testing.calling.subjects import clipped, parsed
from certify._testing.faults import Fault, Kind, Outcome
from certify_checkers import exact
from certify_checkers.errors import InputError, Rejected, show
from certify_checkers.instance import read_instance
from certify_checkers.model import Json

TOLERANCE = 1e-9  # relative, where there are floats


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
    return edits.without(instance, "approximate")


def examine_here(function: Callable[[Json], object], instance: Json) -> Outcome:
    """Ask a function about a copy of an instance, in this process, and judge its reply."""
    right = right_answer(instance)
    if right is None:
        return Outcome.UNCERTIFIED
    reply = function(json.loads(json.dumps(instance)))
    try:
        text = worker.as_json(reply, right["answer"])
    except (TypeError, ValueError) as error:
        raise Fault(Kind.GARBLED_REPLY, str(error)) from None
    return judge_reply(instance, parsed(text.encode()), right["answer"])


def judge_reply(instance: Json, reply: object, right: Json) -> Outcome:
    """Raise `Fault` unless the reply, as parsed JSON, agrees with the right answer."""
    if reply is None:
        return Outcome.DECLINED
    if isinstance(reply, dict) and reply.get("error"):
        raise Fault(Kind.EXCEPTION, "it replied with an error", quoted(reply))
    if not (isinstance(reply, dict) and "answer" in reply):
        _compare(instance, reply, right)
        return Outcome.AGREED
    _compare(instance, reply["answer"], right)
    if reply.get("witness") is None and right == {"feasible": False}:
        return Outcome.AGREED  # the one answer that the format allows to go without a witness
    if edits.has_floats(instance):
        return Outcome.AGREED  # the checker is exact, so it cannot judge a rounded witness
    _check_certificate(instance, reply, right)
    return Outcome.PROVED


def quoted(reply: object) -> str:
    """A reply as JSON, cut short if it is long."""
    return clipped(json.dumps(reply, default=float))


def _compare(instance: Json, answer: Any, right: Json) -> None:
    try:
        claim = _read_answer(answer, right)
    except InputError as error:
        raise Fault(Kind.GARBLED_REPLY, str(error), quoted(answer)) from None
    truth = _read_answer(right, right)
    if claim == truth or (edits.has_floats(instance) and _are_close(claim, truth)):
        return
    if "at_least" not in truth:
        # Where right answers differ, the problem says what is wrong with this one, if anything.
        other = graphs.declared(instance["problem"], "calling", "against_another_answer", None)
        detail = other(instance, claim) if other else ""
    elif not claim["at_least"] <= truth["at_least"] <= claim["at_most"]:
        detail = "the connectivity is not between its bounds"
    elif claim["at_most"] > 2 * claim["at_least"]:
        detail = "its bounds are more than a factor of two apart"
    else:
        detail = None
    if detail is not None:
        raise Fault(Kind.WRONG_ANSWER, detail, quoted(answer))


def _are_close(claim: Any, truth: Any) -> bool:
    if isinstance(truth, dict):
        return all(key in claim and _are_close(claim[key], truth[key]) for key in truth)
    if isinstance(truth, list):
        return len(claim) == len(truth) and all(map(_are_close, claim, truth))
    return math.isclose(claim, truth, rel_tol=TOLERANCE, abs_tol=TOLERANCE**2)


def _read_answer(answer: Any, right: Json) -> Json:
    """An answer's numbers, exactly. 2.0 is as good as 2, but `true` is not 1.

    Other keys are ignored, except that a witness in the wrong place must not pass for checked.
    """
    keys = list(right)
    if "feasible" in right and isinstance(answer, dict) and answer.get("feasible") is False:
        keys = ["feasible"]
    if not isinstance(answer, dict) or not answer.keys() >= set(keys) or "witness" in answer:
        shape = ", ".join(f'"{key}": ...' for key in keys)
        raise InputError(
            f'expected {{{shape}}}, a certificate with "answer" and "witness", or null (None)'
        )
    claim: Json = {}
    for key in keys:
        kind = type(right[key])
        if kind in (bool, list) and type(answer[key]) is not kind:
            expected = "true or false" if kind is bool else "a list"
            raise InputError(f"{key} must be {expected}, not {show(answer[key])}")
        if kind is list:
            claim[key] = sorted(map(number, answer[key]))
        else:
            claim[key] = answer[key] if kind is bool else number(answer[key])
    return claim


def number(value: object) -> Any:
    """A number of an answer or an instance. Only an infinite one is a float."""
    if type(value) is int:
        return value
    if isinstance(value, str) and value in ("inf", "-inf"):
        return float(value)
    return exact.signed(str(value) if isinstance(value, Decimal) else value)


def _check_certificate(instance: Json, reply: Json, right: Json) -> None:
    """The reply's answer is right. Its instance and format may be left out."""

    def written(x: Any) -> Any:
        if isinstance(x, list):
            return [*map(written, x)]
        return x if isinstance(x, bool) else str(x) if isinstance(x, float) else exact.to_json(x)

    try:
        if read_instance(reply.get("instance", instance)) != read_instance(instance):
            raise Rejected("the certificate is about another instance; was the argument changed?")
        answer = {key: written(x) for key, x in _read_answer(reply["answer"], right).items()}
        envelope = {"format": reply.get("format", 2), "instance": instance}
        certify.check(envelope | {"answer": answer, "witness": reply.get("witness")})
    except (Rejected, InputError) as reason:
        shown = {key: value for key, value in reply.items() if key in ("answer", "witness")}
        raise Fault(Kind.INVALID_WITNESS, str(reason), quoted(shown)) from None
