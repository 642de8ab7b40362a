"""``python -m checkers FILE``, from a checkout, a copy of this folder or an install.

The folder has no ``__init__.py``, so that it never hides a user's own ``checkers``.
"""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parent))  # a copy uses the checkers that lie in it
    from certify_checkers.command import main

    sys.exit(main(sys.argv[1:]))
