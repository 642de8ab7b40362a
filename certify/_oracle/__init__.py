"""OR-Tools CP-SAT models, each written from its problem's definition.

They share no logic with a solver or a checker. Each takes an instance and a number of seconds,
and returns the answer, or None where it proved nothing.
"""
