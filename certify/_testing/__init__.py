"""One engine for ``certify verify``, ``certify fuzz`` and `certify.assert_solves`.

A `scope` says which instances to ask about, and `generate` makes them. One of the `subjects`
answers in a `process` of its own; `calling` knows how to put a question to it, and judges its
reply against a certified answer. An `examination` looks for a failure and has `shrink` make it
small. `traits` are the ways of looking, and `runs` spreads them over processes.
"""
