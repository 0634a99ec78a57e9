"""Tables, and CSV files that a spreadsheet opens safely."""

import re
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_invcdf.report.data import ReportData
from sumo_invcdf.store.folder import write_atomically
from sumo_invcdf.store.history import History

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029]")
# In many countries a spreadsheet starts a new cell at a semicolon.
_BEFORE_A_FORMULA = re.compile(r'(?:^|(?<=;))(?=[\s"]*[-=+@])')


def _as_text(cell: Any) -> Any:
    return _BEFORE_A_FORMULA.sub("'", _CONTROL_CHARACTERS.sub(" ", cell)) if isinstance(cell, str) else cell


def write_csv(path: Path, table: pd.DataFrame) -> None:
    """Text stays on one line, and starts no formula. Excel needs a byte-order mark to see UTF-8."""
    safe = table.rename(columns=_as_text).apply(lambda c: c if c.dtype.kind in "biuf" else c.map(_as_text))
    text = safe.to_csv(index=False, lineterminator="\n", float_format="%.10g")
    write_atomically(path, text.encode("ascii" if text.isascii() else "utf-8-sig"))


def timings_table(data: ReportData) -> pd.DataFrame:
    streets = {site.signal: " / ".join(site.streets) for site in data.layout.sites}
    begin_s = data.result.period.begin_s
    return pd.DataFrame(
        {
            "signal": before.signal,
            "streets": streets.get(before.signal, ""),
            "phase": index,
            "state": old.state,
            "variable": index in varied,
            "before_s": old.duration_s,
            "after_s": new.duration_s,
            "cycle_before_s": before.cycle_s,
            "cycle_after_s": after.cycle_s,
            "offset_before_s": begin_s if before.offset_s is None else before.offset_s,
            "offset_after_s": begin_s if after.offset_s is None else after.offset_s,
        }
        for varied, before, after in zip(data.varied, data.before, data.after or data.before, strict=True)
        for index, (old, new) in enumerate(zip(before.phases, after.phases, strict=True))
    )


def evaluations_table(history: History) -> pd.DataFrame:
    """In the order of proposal, not of finishing. Plan 0 is the scenario as it is."""
    columns = [
        "stage",
        "role",
        "plan",
        "seed",
        "mesoscopic",
        "vehicles",
        "teleports",
        "backlog",
        "seconds",
        "error",
        "removed",
        "not_inserted",
    ]
    numbers: dict[object, int] = {None: 0}
    rows = {}
    for batch in history.batches:
        for entry, run in history.results(batch):
            key = history.key(batch, entry)
            if run is not None and key not in rows:
                plan = numbers.setdefault(key.plan, len(numbers))
                what = (key.part, entry.role, plan, run.seed, key.mesoscopic)
                lost = (run.losses.removed, run.losses.not_inserted) if run.losses else (None, None)
                rows[key] = (
                    *what,
                    run.cost,
                    run.teleports,
                    run.backlog[-1],
                    run.seconds,
                    run.error,
                    *lost,
                )
    return pd.DataFrame(rows.values(), columns=columns)
