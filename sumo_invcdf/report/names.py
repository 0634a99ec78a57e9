"""What the page calls plans and signals."""

from dataclasses import dataclass
from pathlib import PureWindowsPath

from sumo_invcdf.report.data import ReportData
from sumo_invcdf.results import Result


@dataclass(frozen=True)
class SignalName:
    """Only an optimized signal has a `number`, which is the same all over the page."""

    id: str
    streets: str = ""
    number: int | None = None

    @property
    def title(self) -> str:
        return self.streets or self.id


def signal_names(data: ReportData) -> dict[str, SignalName]:
    streets = {site.signal: " / ".join(site.streets) for site in data.layout.sites}
    numbers = {program.signal: number for number, program in enumerate(data.before, start=1)}
    signals = [*numbers, *streets, *(skipped.id for skipped in data.result.skipped)]
    return {signal: SignalName(signal, streets.get(signal, ""), numbers.get(signal)) for signal in signals}


def plan_name(result: Result) -> str:
    """Only a recommended plan is called new."""
    return "New" if result.improved else "Candidate"


def scenario_name(result: Result) -> str:
    # A Windows path splits at both kinds of slash, wherever the run was made.
    return PureWindowsPath(result.settings.get("scenario") or result.settings.get("net") or "").name


def shorten(name: str, most: int) -> str:
    """Keeps both ends, since SUMO's long ids often differ only in their last characters."""
    if len(name) <= most:
        return name
    tail = most // 3
    return f"{name[: most - tail - 1]}…{name[-tail:]}"
