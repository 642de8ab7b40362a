"""The algorithms: typed Python that mypyc compiles, and that runs uncompiled too.

Nothing here is trusted, and nothing here is public: `certify` calls these modules and has every
result checked. Start reading at `graph`, then `flow.network`.
"""
