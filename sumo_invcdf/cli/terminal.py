"""Text and tables on standard output."""

import io
import sys
from collections.abc import Sequence

from rich.console import Console
from rich.table import Column, Table

from sumo_invcdf.cli.progress import ProgressDisplay

WIDTH_IN_A_FILE = 400


class Terminal:
    """Prints text and tables.

    Attributes:
        progress: The callback that shows a command's progress on standard error.
    """

    def __init__(self) -> None:
        if isinstance(sys.stdout, io.TextIOWrapper):  # A Windows pipe cannot hold every street name.
            sys.stdout.reconfigure(errors="replace")
        width = None if sys.stdout.isatty() else WIDTH_IN_A_FILE
        self._console = Console(markup=False, highlight=False, emoji=False, width=width)
        self.progress = ProgressDisplay()

    def close(self) -> None:
        """Take the progress bar off the terminal."""
        self.progress.stop()

    def say(self, text: str = "") -> None:
        """Print a text, which is wrapped only on a terminal."""
        self.progress.stop()
        self._console.print(text, soft_wrap=not self._console.is_terminal)

    def print_table(
        self, titles: Sequence[str], body: Sequence[Sequence[str]], text_columns: int = 1
    ) -> None:
        """Print a table whose first `text_columns` are aligned left, and whose figures are aligned right."""
        self.progress.stop()
        columns = [
            Column(title, justify="left" if index < text_columns else "right", overflow="fold")
            for index, title in enumerate(titles)
        ]
        table = Table(*columns, box=None, pad_edge=False)
        for row in body:
            table.add_row(*row)
        self._console.print(table)
