"""What the page calls plans and signals."""

from dataclasses import dataclass

from sumo_invcdf.report.data import ReportData
from sumo_invcdf.results import Result
from sumo_invcdf.settings.options import file_name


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
    signals = [
        *(movement.signal for movement in data.layout.movements),
        *numbers,
        *streets,
        *(skipped.id for skipped in data.result.skipped),
    ]
    return {signal: SignalName(signal, streets.get(signal, ""), numbers.get(signal)) for signal in signals}


def plan_name(data: ReportData) -> str:
    """Only a recommended plan is called new."""
    return "Plan" if data.plan_file else "New" if data.result.improved else "Candidate"


def scenario_name(result: Result) -> str:
    return file_name(result.settings.get("scenario") or result.settings.get("net") or "")


def shorten(name: str, most: int) -> str:
    """Keeps both ends, since SUMO's long ids often differ only in their last characters."""
    if len(name) <= most:
        return name
    tail = most // 3
    return f"{name[: most - tail - 1]}…{name[-tail:]}"
