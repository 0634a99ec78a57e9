"""The two ways in which a command can fail."""


class InputError(ValueError):
    """A file or an option cannot be used as it is. The command exits with status 2."""


class RunError(RuntimeError):
    """The work started and could not be finished. The command exits with status 1."""
