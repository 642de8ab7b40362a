"""The trusted base: the data model, and one short checker per theorem.

This folder needs the standard library alone. Copy it anywhere and run
``python -m checkers FILE``. `checkers.certificate.check` is the entry point.
"""
