"""Edge-disjoint T-paths and free multiflows.

Iwata and Yokoi, "Combinatorial algorithms for edge-disjoint T-paths and integer free multiflow"
(the text of September 2019). A *T-path* joins two distinct terminals and has none inside. As in
Edmonds' matching algorithm, a search either finds a way to fit one more, or proves there is none.

In reading order:

    packing         the paths so far, with their amounts
    labelled_graph  what an augmenting walk is
    forest          the walks from the terminals that a search knows, and their blossoms
    search          growing the forest until two of its walks meet
    augmentation    from an augmenting walk to one more path
    inner_eulerian  the optimum by maximum flows, where parity is no obstacle
    half_integral   the fractional optimum, and the start that it gives under capacities
    commodities     the same value, without cycles among the paths from any one terminal
    renumbering     for speed alone: a large graph, with neighbours stored close together
    iwata_yokoi     the whole algorithm
"""
