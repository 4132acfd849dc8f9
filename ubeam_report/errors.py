"""The errors that a user can cause and mend."""


class InputError(Exception):
    """A project, table or option is wrong. The message names file, line, key and what is expected."""


class OutputError(Exception):
    """A document could not be written. The message says what to do."""
