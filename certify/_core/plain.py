"""Python's own lists, integers and booleans in place of other libraries'."""

from collections.abc import Iterable
from numbers import Integral
from typing import Any


def as_list(values: Any) -> Any:
    """A list in place of an array or iterator. Anything else is left for validation to refuse.

    Narrow floats keep their type: widening a float32 would change the decimal that it prints as.
    """
    if hasattr(values, "to_numpy"):  # iterating over a pandas table would give its headings
        values = values.to_numpy()
    kind = str(getattr(values, "dtype", ""))
    if hasattr(values, "tolist") and (kind == "float64" or not kind.startswith("float")):
        return values.tolist()
    is_sequence = isinstance(values, Iterable) and not isinstance(values, (str, bytes, dict))
    return list(values) if is_sequence and not isinstance(values, list) else values


def plain(value: Any, depth: int = 0) -> Any:
    """The value with Python's own integers and booleans, `depth` lists deep."""
    if isinstance(value, Integral):
        return value if isinstance(value, bool) else int(value)
    if str(getattr(value, "dtype", "")) == "bool" and value.shape == ():
        return bool(value)
    if depth and isinstance(value := as_list(value), list):
        return [plain(item, depth - 1) for item in value]
    return value
