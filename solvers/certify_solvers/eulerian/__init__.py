"""Up to three edge-disjoint paths in an Eulerian instance, in linear time.

An undirected instance is *Eulerian* if every degree is even once each pair is joined by an extra
edge. With up to three pairs it is then feasible unless a cut is violated (Schrijver,
"Combinatorial Optimization", Theorem 72.3). By parity, a violated cut has no edge against two
pairs, or one edge against three.

`parity` has what both algorithms share; `linear` is the paper's, and `reroute` a shorter one.
"""
