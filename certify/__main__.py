"""``python -m certify`` is the ``certify`` command."""

from certify._cli import main

if __name__ == "__main__":
    main()
