"""SciPy as a solver. It takes a matrix of integers, of no stated width."""

from typing import Any

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_flow

from certify._fuzz.adapters import summed
from certify_checkers.model import Json


def flow_in_64_bits(instance: Json) -> Json | None:
    """With the type that a matrix of Python's integers gets."""
    return _flow(instance, np.int64)


def flow_in_32_bits(instance: Json) -> Json | None:
    """With the type that SciPy computes in."""
    return _flow(instance, np.int32)


def _flow(instance: Json, dtype: Any) -> Json | None:
    matrix = np.zeros((instance["n"],) * 2, dtype)
    for arc, capacity in summed(instance).items():
        if capacity > np.iinfo(dtype).max:
            return None
        matrix[arc] = capacity
    flow = maximum_flow(csr_array(matrix), instance["source"], instance["target"])
    return {"value": flow.flow_value}
