"""``certify verify``: try every algorithm against its checker, the oracle and the others.

`inputs` reads the named files. `plan` cuts the work into seeded shards, and `work` runs one,
giving each instance a `trial`. `pool` and `cluster` run shards in processes that may die, and
`campaign` saves each shard's findings as it ends and adds them up.
"""
