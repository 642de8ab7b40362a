"""The benchmark's jobs for `multiflow`."""

from certify._bench.races import Race
from certify._problems.shapes import Shape
from certify_checkers.model import Json


def on_shape(shape: Shape, disjoint: str) -> Json:
    """The question to ask about one of the shapes that hurt."""
    return shape.asked("multiflow", terminals=shape.terminals, disjoint=disjoint)


SHAPES_DISJOINT = ("edge",)


RACES: tuple[Race, ...] = ()
