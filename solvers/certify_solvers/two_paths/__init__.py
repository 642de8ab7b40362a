"""Disjoint paths between given pairs, above all two. Start reading at `general`."""
