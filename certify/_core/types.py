"""The types of the public functions' arguments."""

from typing import Literal

Disjoint = Literal["edge", "vertex"]
