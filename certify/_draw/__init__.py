"""Pictures of witnesses."""

from collections.abc import Sequence

from certify._problems.row import View
from certify._words import Namer
from checkers.model import Instance


def picture(
    instance: Instance,
    view: View,
    name: Namer = str,
    positions: Sequence[tuple[float, float] | None] | None = None,
    caption: str = "",
) -> str:
    """One self-contained ``<svg>`` element, fit for a file and for an HTML page."""
    return '<svg xmlns="http://www.w3.org/2000/svg"/>'
