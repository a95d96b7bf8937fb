"""The one exception that marcsmith raises on purpose."""


class MarcsmithError(Exception):
    """The job could not be done. The message names the place and the cause."""
