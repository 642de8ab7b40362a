"""Pictures of witnesses.

`excerpt` chooses what to draw and `witness` dresses it as a `scene`; `layout` gives it coordinates.
`crossing` does all three for a planar witness. `page` then writes the SVG.
"""

from dataclasses import replace

from certify._core.words import Namer
from certify._draw import layout
from certify._draw.crossing import crossing
from certify._draw.excerpt import excerpt
from certify._draw.page import page
from certify._draw.witness import witness_scene
from certify._problems.row import View
from certify_checkers.model import Instance


def picture(
    instance: Instance,
    view: View,
    name: Namer = str,
    positions: layout.Positions | None = None,
    caption: str = "",
) -> str:
    """One self-contained ``<svg>`` element, fit for a file and for an HTML page."""
    if view.graph is not None:
        instance = replace(instance, graph=view.graph)
    if view.rotation is not None:
        return page(*crossing(instance, view, view.rotation, name), caption)
    positions = () if positions is None else positions
    on_a_map = layout.is_a_map(positions)
    scene = witness_scene(instance, view, excerpt(instance.graph, view, on_a_map), name)
    places = layout.on_the_map(scene, positions) if on_a_map else layout.by_stress(scene)
    return page(scene, places, caption)
