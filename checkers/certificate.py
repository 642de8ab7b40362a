"""Check a whole certificate: validate its instance, then hand it to its problem's checker."""

from collections.abc import Callable

from checkers import connectivity, mader, menger, paths, pendant_pair
from checkers.errors import InputError, Rejected, show, suggestion
from checkers.instance import read_instance
from checkers.model import Instance

FORMAT = 1
_KEYS = ("format", "instance", "answer", "witness", "algorithm")

CHECKERS: dict[str, Callable[[Instance, object, object], str]] = {
    "menger": menger.check,
    "paths": paths.check,
    "t-paths": mader.check,
    "multiflow": mader.check,
    "connectivity": connectivity.check,
    "pendant-pair": pendant_pair.check,
}


def check(certificate: object) -> str:
    """Return what a certificate proves, in words, in time linear in its size.

    Raises `Rejected` if the witness does not prove the answer, and `InputError` if this is not
    a certificate about a valid instance.
    """
    if not isinstance(certificate, dict):
        raise InputError(f"a certificate must be a JSON object, not {show(certificate)}")
    for key in ("instance", "format"):
        if key not in certificate:
            raise InputError(f"not a certificate: it lacks the key {key!r}")
    version = certificate["format"]
    if type(version) is not int or version != FORMAT:
        raise InputError(f"unknown certificate format {show(version)}; this release reads {FORMAT}")
    for key in certificate:
        if key not in _KEYS:
            raise InputError(f"unknown key {show(key)}; {suggestion(key, _KEYS)}")
    instance = read_instance(certificate["instance"])
    return check_answer(instance, certificate.get("answer"), certificate.get("witness"))


def check_answer(instance: Instance, answer: object, witness: object) -> str:
    """Check an answer and its witness against an instance that is already validated."""
    if witness is None:
        raise Rejected("there is no witness: the answer is uncertified")
    return CHECKERS[instance.problem](instance, answer, witness)
