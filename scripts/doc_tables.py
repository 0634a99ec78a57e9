"""Tables as the docs hold them."""

from collections.abc import Iterable, Sequence


def markdown_row(cells: Iterable[object]) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def markdown_table(titles: Sequence[str], rows: Iterable[Iterable[object]]) -> str:
    return "\n".join([markdown_row(titles), "|---" * len(titles) + "|", *map(markdown_row, rows)])
