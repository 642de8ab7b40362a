"""Connectivity, and the disjoint paths that a maximal adjacency ordering holds.

`orderings` builds an ordering and its forests, from which `matching_ends` and `forest_paths`
read paths. `sweep`, `fans`, `links`, `nagamochi_ibaraki` and `henzinger` find the connectivity of a
whole graph.
"""
