"""Check a whole certificate: validate its instance, then hand it to its problem's checker."""

from certify_checkers.errors import InputError, Rejected, show, suggestion
from certify_checkers.instance import read_instance
from certify_checkers.model import Instance
from certify_checkers.problems import CHECKERS

FORMATS = (1, 2)  # 2 only adds keys and witnesses, so one checker serves both
_KEYS = ("format", "instance", "answer", "witness", "algorithm")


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
    if type(version) is not int or version not in FORMATS:
        raise InputError(f"unknown certificate format {show(version)}; this release reads 1 and 2")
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
