"""``certify bench``: speed and memory, as ratios measured in one run.

`targets` races us against the installed peers; `growth` shows how our own costs scale.
"""
