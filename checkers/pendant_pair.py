"""No checker for this problem yet, so nothing about it is accepted."""

from checkers.errors import Rejected
from checkers.model import Instance


def check(instance: Instance, answer: object, witness: object) -> str:
    """Reject everything."""
    raise Rejected(f"there is no checker for {instance.problem}")
