"""A run that can be spread over processes and machines, interrupted and resumed.

`inputs` reads the named files. `plan` cuts the work into seeded shards, and `work` runs one: it
gives our own algorithms a `trial` on each instance, or examines one trait of another's solver.
`pool` and `cluster` run shards in processes that may die, and `campaign` saves each shard's
findings in a `journal` as it ends, and adds them up.
"""
