"""Search for an instance on which a solver is wrong, and prove that it is.

A `scope` says which instances to ask about, and `generate` draws them for Hypothesis. A solver
answers in a `process` of its own, and `judge` compares its reply with a certified answer.
`search` stops at the first fault, `shrink` makes its instance small, and `telling` reports it.
"""
