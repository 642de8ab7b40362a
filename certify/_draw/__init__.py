"""Pictures of witnesses.

`excerpt` chooses what to draw and `witness` dresses it as a `scene`; `layout` gives it coordinates.
`crossing` does all three for a planar witness. `page` then writes the SVG.
"""

from certify._draw import excerpt, layout
from certify._draw.crossing import crossing
from certify._draw.page import page
from certify._draw.witness import witness_scene
from certify._problems.row import View
from certify._words import Namer
from checkers.model import Instance


def picture(
    instance: Instance,
    view: View,
    name: Namer = str,
    positions: layout.Positions | None = None,
    caption: str = "",
) -> str:
    """One self-contained ``<svg>`` element, fit for a file and for an HTML page."""
    if view.rotation is not None:
        return page(*crossing(instance, view, view.rotation, name), caption)
    if positions is not None and layout.is_a_map(positions):
        part = excerpt.excerpt(instance.graph, view, excerpt.ON_A_MAP)
        scene = witness_scene(instance, view, part, name)
        return page(scene, layout.on_the_map(scene, positions), caption)
    part = excerpt.excerpt(instance.graph, view, excerpt.IN_A_LAYOUT)
    scene = witness_scene(instance, view, part, name)
    return page(scene, layout.by_stress(scene), caption)
