"""Any number of pairs in any graph, which is NP-hard: a search that writes down why it fails.

It is clause learning, as in Marques-Silva and Sakallah, "GRASP: a search algorithm for
propositional satisfiability". Read in this order:

    proof        nogoods: lists of literals that cannot all hold
    rules        the nogoods that any disjoint paths obey
    trail        what is assumed, and what follows from it
    connection   a further rule, made whenever a pair is cut apart
    learning     from a contradiction to a new nogood, with the hints that prove it
    search       the loop
    refutation   the witness

`distances` serves the witness of lengths, and `heap` serves both.
"""
