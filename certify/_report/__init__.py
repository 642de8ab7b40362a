"""The report of one or more runs of ``certify verify``.

`saved` defines the stored format. `summary` adds runs up, `gaps` says what they left out, and
`figures` and `plots` draw. `folder` renders the templates and writes the files.
"""
