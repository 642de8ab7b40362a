"""The trusted base: the data model, and one short checker per theorem.

It needs the standard library alone. `certificate.check` is the entry point. Each subfolder is one
problem: its `question` reads the problem's own keys, and its `check` judges an answer.
"""
