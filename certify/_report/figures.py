"""Pictures of witnesses and failures. A saved run holds certificates, which are drawn afresh."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import dropwhile
from typing import NamedTuple

from markupsafe import Markup

from certify._core.words import Namer, printable
from certify._draw import picture
from certify._problems import PROBLEMS
from certify_checkers.certificate import check_answer
from certify_checkers.instance import read_instance
from certify_checkers.model import Json


class Figure(NamedTuple):
    """A picture, and what it shows in words."""

    svg: Markup
    lines: Sequence[str]


def of_witness(certificate: Json) -> Figure | None:
    """The witness of a certificate, provided that today's checker accepts it."""
    with suppress(Exception):  # a report on faulty code must still be written
        instance, name = read_instance(certificate["instance"]), _namer(certificate["instance"])
        problem, answer = PROBLEMS[instance.problem], certificate["answer"]
        check_answer(instance, answer, witness := certificate["witness"])
        svg = picture(instance, problem.view(instance, witness), name)
        headline, *rest = problem.explain(instance, answer, witness, name)
        reasons = dropwhile(lambda line: line.startswith(" "), rest)  # the picture has the paths
        return Figure(Markup(svg), [headline, *reasons])
    return None


def of_failure(certificate: Json | None, instance: Json | None) -> Figure | None:
    """The instance: with a witness, if some algorithm found one that was accepted."""
    if certificate and (figure := of_witness(certificate)):
        return figure
    if instance:
        with suppress(Exception):
            i = read_instance(instance)
            svg = picture(i, PROBLEMS[i.problem].bare_view(i), _namer(instance))
            return Figure(Markup(svg), ())
    return None


def _namer(instance: Json) -> Namer:
    labels = instance.get("labels")
    return str if labels is None else lambda v: printable(labels[v])
