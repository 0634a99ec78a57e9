"""What ties a printed timing sheet to one run and one file."""

import hashlib
from dataclasses import dataclass

FINGERPRINT_DIGITS = 12


@dataclass(frozen=True)
class Stamp:
    """The date and the plan file on a page's timing sheets.

    Attributes:
        date: The day on which the run began, as in "2031-05-17". Empty if it was not stored.
        file: The name of the file that holds the plan. Empty if none does.
        sha256: The hash of that file.
        left_out: The signals whose new programs the file lacks.
    """

    date: str = ""
    file: str = ""
    sha256: str = ""
    left_out: frozenset[str] = frozenset()

    @classmethod
    def of_file(cls, date: str, file: str, content: bytes) -> "Stamp":
        """Return the stamp of a plan file with this name and content."""
        return cls(date, file, hashlib.sha256(content).hexdigest())

    @property
    def fingerprint(self) -> str:
        """The start of the file's hash, which is short enough to compare by eye."""
        return self.sha256[:FINGERPRINT_DIGITS]
