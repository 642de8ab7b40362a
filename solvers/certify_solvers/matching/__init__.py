"""Maximum matchings.

A matching is maximum if and only if it has no *augmenting path*: one between two unmatched
vertices, on which every second edge is matched (Berge). In reading order:

    mates          a matching as each vertex's mate, and a good one to start from
    hopcroft_karp  bipartite graphs: many shortest augmenting paths at once
    edmonds        any graph: odd cycles become blossoms
"""
