"""What SUMO warned of, grouped by kind."""

import re
from collections import Counter
from pathlib import Path

MOST_KINDS = 8
LONGEST_CHARACTERS = 300
_PARTICULARS = re.compile(r"'[^']*'|[-+]?\d[\d.:]*")
_IGNORED_INPUT = re.compile(
    r"ignor|skip|discard|not known|unknown|not used|no (valid )?route|no connection|not be (used|loaded)",
    re.IGNORECASE,
)
_OF_OUR_MAKING = re.compile("SUMO_HOME|tripinfo-output")


def read_warnings(log: Path) -> tuple[str, ...]:
    """The first of each kind, with its count: ignored input first, and then the most frequent."""
    counts: Counter[str] = Counter()
    first: dict[str, str] = {}
    with log.open(encoding="utf-8", errors="replace") as file:
        for line in file:
            if line.startswith(("Warning:", "Error:")) and not _OF_OUR_MAKING.search(line):
                counts[kind := _PARTICULARS.sub("", line)] += 1
                first.setdefault(kind, line.removeprefix("Warning:").strip()[:LONGEST_CHARACTERS])
    ignored = [kind for kind, _ in counts.most_common() if _IGNORED_INPUT.search(kind)]
    others = [kind for kind, _ in counts.most_common() if kind not in ignored]
    lines = [
        f"{opening}{f' ({counts[kind]:,} times, the first)' if counts[kind] > 1 else ''}: {first[kind]}"
        for opening, kinds in (("SUMO ignored input", ignored), ("SUMO warned", others[:MOST_KINDS]))
        for kind in kinds
    ]
    if len(others) > MOST_KINDS:
        lines.append(
            f"SUMO gave {len(others) - MOST_KINDS} more kinds of warning. Run plain SUMO to see them."
        )
    return tuple(lines)
