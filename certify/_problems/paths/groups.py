"""Groups of edges that share a risk: from a caller's data, and into pictures."""

import re
from collections.abc import Iterable, Mapping, Sequence, Set
from numbers import Integral, Real
from typing import Any

from certify._core.asking import Asking
from certify._core.weights import EdgeValues
from certify._core.words import printable
from certify._problems.row import Highlight
from certify_checkers.errors import InputError, show
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths

_BRACKETED = re.compile(r"\[(.*)\]|\{(.*)\}", re.DOTALL)  # a list, as pandas and OSMnx save it
_MOST_PENS = 6


def asked(asking: Asking, given: EdgeValues) -> Json:
    """The instance's keys, from a cell for each edge or else from each group's edge ids."""
    if isinstance(given, Mapping) and not any(isinstance(key, tuple) for key in given):
        return {"groups": list(map(_ids, given.values())), "group_names": list(map(str, given))}
    if isinstance(given, (list, tuple)) and all(map(_could_be_ids, given)):
        if len(given) != asking.graph.m:
            return {"groups": list(map(_ids, given))}
        if all(0 <= e < len(given) for group in given for e in group) and any(map(len, given)):
            raise InputError(
                "groups could be each edge's groups or each group's edges; for the first, write "
                "the names as strings, and for the second give a dict of name: edge ids"
            )
    members: dict[str, dict[int, None]] = {}
    for e, cell in enumerate(asking.edge_values(given, "groups")):
        for name in _names(cell, e):
            members.setdefault(name, {})[e] = None
    return {"groups": list(map(list, members.values())), "group_names": list(members)}


def _is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))


def _could_be_ids(value: Any) -> bool:
    is_plain = isinstance(value, (Sequence, Set)) or getattr(value, "ndim", 0) == 1
    return is_plain and _is_list(value) and all(isinstance(x, Integral) for x in value)


def _ids(group: Any) -> list[int]:
    if not _could_be_ids(group):
        raise InputError(f"groups: {show(group)} is not a list of edge ids")
    return sorted(map(int, group))


def _names(cell: Any, e: int) -> list[str]:
    """Text is split at commas, semicolons and bars. A list's entries are names as they stand."""
    if isinstance(cell, str):
        inside = _BRACKETED.fullmatch(cell.strip())
        parts = [part.strip() for part in re.split("[,;|]", inside[0][1:-1] if inside else cell)]
        return [_name(part.strip("'\"") if inside else part, e) for part in parts if part]
    entries = list(cell) if _is_list(cell) else [cell]
    names = [_name(x, e) for x in entries if x is not None and x == x and x != ""]
    return sorted(names) if isinstance(cell, Set) else names


def _name(value: Any, e: int) -> str:
    """A table may write one number as 7, 7.0 and "7", depending on the cells around it."""
    if isinstance(value, str):
        return value.removesuffix(".0") if re.fullmatch(r"-?\d+\.0", value) else value
    if not isinstance(value, Real) or isinstance(value, bool):
        raise InputError(f"groups: edge {e} has {show(value)}, which is not the name of a group")
    return _name(str(value), e)


def name(instance: Paths, x: int) -> str:
    """A group's name, as printable text."""
    return printable((instance.group_names or ())[x])


def along(instance: Paths, paths: Sequence[Json]) -> Json:
    """The fields of a `View` for the groups that paths touch: a pen each, or if many, names."""
    used = {e for path in paths for e in path["edges"]} if instance.groups else set()
    touched = [x for x, group in enumerate(instance.groups) if not used.isdisjoint(group)]
    if len(touched) <= _MOST_PENS:
        return in_the_way(instance, touched)
    texts = {e: text for e, text in _texts(instance, touched).items() if e in used}
    return {"edge_texts": texts, "notes": ["The edges of the paths bear their groups' names."]}


def in_the_way(instance: Paths, chosen: list[int]) -> Json:
    """Likewise for the groups that a "no" rests on."""
    if len(chosen) <= _MOST_PENS:
        pens = [Highlight(f"Group {name(instance, x)}", instance.groups[x]) for x in chosen]
        return {"highlights": pens}
    texts = _texts(instance, chosen)
    label = f"In one of the {len(chosen)} groups that the answer rests on"
    return {"highlights": [Highlight(label, list(texts))], "edge_texts": texts}


def _texts(instance: Paths, chosen: list[int]) -> dict[int, str]:
    names: dict[int, list[str]] = {}
    for x in chosen:
        for e in instance.groups[x]:
            names.setdefault(e, []).append(name(instance, x))
    return {e: ", ".join(these) for e, these in names.items()}
