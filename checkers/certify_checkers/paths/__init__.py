"""Disjoint paths between given pairs."""
