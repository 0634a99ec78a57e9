"""What the page calls plans and signals."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from sumo_invcdf.report.data import ReportData
from sumo_invcdf.results import Result
from sumo_invcdf.scenario.layout import Layout
from sumo_invcdf.settings.options import file_name

LONGEST_LABEL = 4  # So many characters fit on a badge.
LONGEST_ID_IN_TEXT = 28
LONGEST_STREETS_IN_TEXT = 60
_SIGNAL_BY_ID = re.compile(r"(?<=\b[Ss])ignal '([^']+)'")  # As every message names one.
_SIGNAL_IN_SUMOS_WORDS = re.compile(r"\b(?:tlLogic|traffic light|tls) '([^']+)'", re.IGNORECASE)


@dataclass(frozen=True)
class SignalName:
    """How the page refers to a signal.

    Attributes:
        id: The signal's id in SUMO.
        streets: The streets that meet there, as in "Main Street / Side Street". Empty if none has a name.
        label: What its badge says, all over the page. Only an optimized signal has one.
        number: The place of its timing sheet, which links lead to. It is never shown.
    """

    id: str
    streets: str = ""
    label: str = ""
    number: int | None = None

    @property
    def title(self) -> str:
        """The signal's streets, or its id where they have no names."""
        if self.streets:
            return self.streets
        if self.label in ("", self.id):
            return f"Signal {self.id}"
        return f"id {self.id}"

    @property
    def briefly(self) -> str:
        """The fewest words for it within a sentence, such as "signal 3"."""
        return f"signal {self.label or shorten(self.id, LONGEST_ID_IN_TEXT)}"

    @property
    def as_place(self) -> str:
        """The words for it as an end of a corridor. Without a badge, its streets say more than a long id."""
        if self.streets and not self.label and len(self.id) > LONGEST_LABEL:
            return shorten(self.streets, LONGEST_STREETS_IN_TEXT)
        return self.briefly

    @property
    def in_full(self) -> str:
        """The words for it that also serve away from the page: "signal 3 (Main Street / Side Street)"."""
        if self.streets:
            first_two = " / ".join(self.streets.split(" / ")[:2])
            return f"{self.briefly} ({shorten(first_two, LONGEST_STREETS_IN_TEXT)})"
        if self.label in ("", self.id):
            return self.briefly
        return f"{self.briefly} (id {shorten(self.id, LONGEST_ID_IN_TEXT)})"


def badge_labels(periods: Sequence[ReportData]) -> dict[str, str]:
    """Return the label of each signal that is optimized in any period of a page.

    A short id is its own label. The other signals are numbered, and no number is any signal's id.
    """
    all_ids: set[str] = set()
    optimized_signals: list[str] = []
    for data in periods:
        all_ids.update(_signals(data))
        optimized_signals.extend(program.signal for program in data.before)
    free_numbers = (str(number) for number in count(1) if str(number) not in all_ids)
    labels = {}
    for signal in dict.fromkeys(optimized_signals):
        labels[signal] = signal if len(signal) <= LONGEST_LABEL else next(free_numbers)
    return labels


def signal_names(data: ReportData, labels: Mapping[str, str] | None = None) -> dict[str, SignalName]:
    """Return the name of every signal that the page may mention, by its id.

    Args:
        data: One period.
        labels: The labels of the whole day, if the period is a part of one.
    """
    if labels is None:
        labels = badge_labels([data])
    streets = streets_by_signal(data.layout)
    numbers = {program.signal: number for number, program in enumerate(data.before, start=1)}
    return {
        signal: SignalName(signal, streets.get(signal, ""), labels.get(signal, ""), numbers.get(signal))
        for signal in _signals(data)
    }


def _signals(data: ReportData) -> list[str]:
    with_movements = [movement.signal for movement in data.layout.movements]
    optimized = [program.signal for program in data.before]
    on_the_map = [site.signal for site in data.layout.sites]
    left_alone = [skipped.id for skipped in data.result.skipped]
    return list(dict.fromkeys([*with_movements, *optimized, *on_the_map, *left_alone]))


def with_labels(text: str, names: Mapping[str, SignalName]) -> str:
    """Return a message in which each signal has its name on the page, in place of its id alone."""

    def relabelled(match: re.Match[str]) -> str:
        name = names.get(match[1])
        return name.in_full.removeprefix("s") if name else match[0]

    def annotated(match: re.Match[str]) -> str:
        name = names.get(match[1])
        return f"{match[0]} ({name.briefly})" if name and name.label not in ("", name.id) else match[0]

    return _SIGNAL_IN_SUMOS_WORDS.sub(annotated, _SIGNAL_BY_ID.sub(relabelled, text))


def streets_by_signal(layout: Layout) -> dict[str, str]:
    """Return the streets that meet at each signal, as in "Main Street / Side Street"."""
    return {site.signal: " / ".join(site.streets) for site in layout.sites}


def plan_names(data: ReportData) -> list[str]:
    """Return the headings of the plans that the page compares, the existing plan's first.

    Only a recommended plan is called new.
    """
    if data.result.optimized is None:
        return ["Existing"]
    if data.plan_file:
        return ["Existing", "Plan"]
    if data.result.improved:
        return ["Existing", "New"]
    return ["Existing", "Candidate"]


def scenario_name(result: Result) -> str:
    """Return the name of the scenario's file, or of its network's, without the folder."""
    for option in ("scenario", "net"):
        if result.settings.get(option):
            return file_name(result.settings[option])
    return ""


def shorten(name: str, most_characters: int) -> str:
    """Cut the middle out of a name that is too long.

    Both ends stay, since SUMO's long ids often differ only in their last characters.
    """
    if len(name) <= most_characters:
        return name
    tail_length = most_characters // 3
    head_length = most_characters - tail_length - 1
    return f"{name[:head_length]}…{name[-tail_length:]}"
