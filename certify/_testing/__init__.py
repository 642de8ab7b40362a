"""One engine for ``certify verify``, ``certify fuzz`` and `certify.assert_solves`."""
