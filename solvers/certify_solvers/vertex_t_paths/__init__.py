"""Openly disjoint T-paths: paths between distinct terminals that share no inner vertex.

Schrijver ("Combinatorial Optimization") writes them as a linear matroid parity
problem. Gabow and Stallmann ("An augmenting path algorithm for linear matroid parity") solve such a
problem as Edmonds solves matching. Here their matrix is never stored, but read off the paths.

In reading order:

    colours          the problem without its terminals: disjoint paths between different colours
    packing          the paths so far, and how a search's find becomes one more
    pairs            the arithmetic: pairs of residues
    matrix           lines, their elements, and which elements are neighbours
    forest           the elements that a search has labelled, and their blossoms
    ledger           for speed alone: an element's neighbours, without a walk along its paths
    search           growing the forest until two of its trees meet
    rerouting        for speed alone: a fresh start by a maximum flow
    gabow_stallmann  the whole algorithm, and Mader's bound from the last search
"""
