"""Tables, and CSV files that a spreadsheet opens safely."""

import re
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_invcdf.controllers.settings import PhaseSettings, coordinated_cycle_s, phase_settings
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.data import ReportData
from sumo_invcdf.report.performance import performance_rows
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
    """A row for each of today's phases, and one for each rebuilt clearance. What does not apply is empty."""
    streets = {site.signal: " / ".join(site.streets) for site in data.layout.sites}
    begin_s, rows = data.result.period.begin_s, []
    for varied, before, after in zip(data.varied, data.before, data.after or data.before, strict=True):
        place_of = {after.origin(index): index for index in range(len(after.phases))}
        pairs: list[tuple[int | None, int | None]] = [(n, place_of.get(n)) for n in range(len(before.phases))]
        pairs += [(None, n) for n in range(len(after.phases)) if after.origin(n) is None]
        for old, new in pairs:
            sides = {"before": _cells(before, old, begin_s), "after": _cells(after, new, begin_s)}
            phase = after.phases[new or 0] if old is None else before.phases[old]
            row = {"signal": before.signal, "streets": streets.get(before.signal, ""), "phase": old}
            row |= {"state": phase.state, "variable": old in varied}
            row |= {name.format(side): sides[side][name] for name in sides["before"] for side in sides}
            rows.append(row | {"name": phase.name, "new_phase": new})
    return pd.DataFrame(rows)


def _cells(program: Program, index: int | None, begin_s: float) -> dict[str, Any]:
    """By their column's name, with a place for "before" or "after". A NEMA phase's duration means nothing."""
    own = PhaseSettings() if index is None else phase_settings(program, index)
    is_nema = program.kind == "NEMA"
    return {
        "{}_s": None if index is None or is_nema else program.phases[index].duration_s,
        "cycle_{}_s": coordinated_cycle_s(program) or (None if is_nema else program.cycle_s),
        "offset_{}_s": begin_s if program.offset_s is None else program.offset_s,
        "type_{}": program.kind,
        "min_{}_s": own.minimum_s,
        "max_{}_s": own.maximum_s,
        "passage_{}_s": own.passage_s,
    }


def movements_table(data: ReportData) -> pd.DataFrame:
    rows = []
    for row in map(asdict, performance_rows(data)):
        sides = {side: row.pop(side) for side in ("before", "after")}
        rows.append(
            row | {f"{name}_{side}": own[name] for name in sides["before"] for side, own in sides.items()}
        )
    return pd.DataFrame(rows).round(2)


def by_period(tables: Iterable[tuple[str, pd.DataFrame]]) -> pd.DataFrame:
    return pd.concat([table.assign(period=period).astype(object) for period, table in tables]).infer_objects()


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
        "objective",
        "day",
    ]
    numbers: dict[object, int] = {None: 0}
    rows = {}
    for batch in history.batches:
        for entry, run in history.results(batch):
            key = history.key(batch, entry)
            if run is not None and key not in rows:
                plan = numbers.setdefault(key.plan, len(numbers))
                what = ("other days" if key.day else key.part, entry.role, plan, run.seed, key.mesoscopic)
                lost = (run.losses.removed, run.losses.not_inserted) if run.losses else (None, None)
                rows[key] = (
                    *what,
                    run.vehicles_in_network,
                    run.teleports,
                    run.backlog[-1],
                    run.seconds,
                    run.error,
                    *lost,
                    run.cost,
                    key.day,
                )
    return pd.DataFrame(rows.values(), columns=columns)
