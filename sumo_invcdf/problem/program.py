"""A signal program as SUMO runs it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sumo_invcdf.problem.period import TIME_DECIMALS, format_seconds, parse_time
from sumo_invcdf.problem.zones import Zone

# Letters of a state: green with and without priority, and the yellow and red-yellow between green and red.
GREEN = "Gg"
YELLOW = "yY"
CHANGING = "yYu"
# The letters that let traffic go. A dark signal (O, o) does that as a green does.
PRIORITY = "GO"
PERMISSIVE = "go"
GOING = PRIORITY + PERMISSIVE
REST_S = 86400.0  # The maximum of a green that rests until somebody else calls.
FULLY_ACTUATED = ("control", "fully-actuated")  # The param that marks a program which was built so.
TRUE = ("true", "1", "yes", "on", "x", "t")  # The words that SUMO reads as true.

Pairs = tuple[tuple[str, str], ...]  # Keys with their text, in the order in which they were written.


def gaining_links(before: str, after: str) -> set[int]:
    """Return the links that get a green, or a priority, that they lacked in the state before."""
    return {
        link
        for link, (old, new) in enumerate(zip(before, after, strict=False))
        if (old not in GOING and new in GOING) or (old in PERMISSIVE and new in PRIORITY)
    }


def _with_entry(pairs: Pairs, key: str, text: str) -> Pairs:
    """Return the pairs with this key set. A new key comes last."""
    entries = dict(pairs)
    entries[key] = text
    return tuple(entries.items())


@dataclass(frozen=True)
class Rule:
    """A condition, assignment or function of an actuated program, which is carried along unread.

    Attributes:
        tag: The name of its XML element.
        attributes: The element's attributes.
        parts: The elements within it.
    """

    tag: str
    attributes: Pairs
    parts: tuple["Rule", ...] = ()


@dataclass(frozen=True)
class Phase:
    """One phase of a program.

    Attributes:
        duration_s: SUMO's `duration`.
        state: A letter for each link, which says what its light shows.
        min_s: SUMO's `minDur`, if given.
        max_s: SUMO's `maxDur`, if given.
        name: SUMO's `name`.
        next: The indices of the phases that may follow. Without any, the next one in the list does.
        attributes: Those that have no field here, as they were written.
    """

    duration_s: float
    state: str
    min_s: float | None = None
    max_s: float | None = None
    name: str = ""
    next: tuple[int, ...] = ()
    attributes: Pairs = ()

    def seconds(self, attribute: str) -> float | None:
        """Return one of `attributes` as a time, or None if the phase does not have it."""
        text = dict(self.attributes).get(attribute)
        return None if text is None else parse_time(text, f"A phase's {attribute}")

    def with_seconds(self, attribute: str, seconds: float) -> "Phase":
        """Return the phase with one of `attributes` set to a time."""
        return replace(self, attributes=_with_entry(self.attributes, attribute, format_seconds(seconds)))

    @property
    def shortest_s(self) -> float:
        """The least that it lasts under actuation."""
        return self.duration_s if self.min_s is None else self.min_s

    @property
    def rests(self) -> bool:
        """Whether it has no maximum to speak of, and ends by a condition."""
        return self.max_s == REST_S

    @property
    def green_links(self) -> set[int]:
        """The links that have green, with or without priority."""
        return {link for link, letter in enumerate(self.state) if letter in GREEN}

    @property
    def going_links(self) -> set[int]:
        """The links whose traffic may go: on a green, or past a dark signal."""
        return {link for link, letter in enumerate(self.state) if letter in GOING}

    @property
    def is_changing(self) -> bool:
        """Whether any link has yellow or red-yellow."""
        return any(letter in CHANGING for letter in self.state)


@dataclass(frozen=True)
class Program:
    """One `tlLogic`.

    Attributes:
        signal: The id of its signal.
        id: SUMO's `programID`.
        kind: SUMO's `type`, such as "static", "actuated" or "NEMA".
        offset_s: When phase 0 starts, in absolute time. None stands for `offset="begin"`.
        phases: Its phases, as they are listed.
        params: Its `param` elements.
        rules: Its conditions, assignments and functions.
        attributes: Those that have no field here, as they were written.
        origins: Where phases were left out, what `origin` returns for each phase. Otherwise it is empty.
        zones: The detectors that its conditions name, where they are its own.
    """

    signal: str
    id: str
    kind: str
    offset_s: float | None
    phases: tuple[Phase, ...]
    params: Pairs = ()
    rules: tuple[Rule, ...] = ()
    attributes: Pairs = ()
    origins: tuple[int | None, ...] = ()
    zones: tuple[Zone, ...] = ()

    @property
    def is_fully_actuated(self) -> bool:
        return self.kind == "actuated" and FULLY_ACTUATED in self.params

    @property
    def has_branches(self) -> bool:
        """Whether any phase names several that may follow it. On fixed times, only the first ever does."""
        return any(len(phase.next) > 1 for phase in self.phases)

    def origin(self, index: int) -> int | None:
        """Return the index that a phase has in today's program, or None for a rebuilt clearance."""
        return self.origins[index] if self.origins else index

    def seconds(self, key: str, default: float = 0.0) -> float:
        """Return a param as a time, or `default` if it is missing or empty."""
        text = dict(self.params).get(key)
        return parse_time(text if text else default, f"The param {key} of signal '{self.signal}'")

    def is_on(self, key: str) -> bool:
        """Return whether a param is there and is true."""
        return dict(self.params).get(key, "").lower() in TRUE

    def with_param(self, key: str, value: float | str) -> "Program":
        """Return the program with a param set to a text, or to a time."""
        text = value if isinstance(value, str) else format_seconds(value)
        return replace(self, params=_with_entry(self.params, key, text))

    def with_phases(self, changed: Mapping[int, Phase]) -> "Program":
        """Return the program with some phases replaced. `changed` holds the new ones, by index."""
        phases = tuple(changed.get(index, phase) for index, phase in enumerate(self.phases))
        return replace(self, phases=phases)

    def link_min_s(self, link: int) -> float:
        """Return the agency's minimum green for one link. SUMO heeds it only in an actuated program."""
        return self.seconds(f"linkMinDur:{link}")

    def successors(self, index: int) -> tuple[int, ...]:
        """Return the indices of the phases that may follow a phase. On fixed times, only the first does."""
        named = tuple(target for target in self.phases[index].next if target >= 0)
        if named:
            return named[:1] if self.kind == "static" else named
        return ((index + 1) % len(self.phases),)

    @property
    def loop(self) -> list[int]:
        """The phases that repeat under fixed-time control, which always takes the first of `next`."""
        visited = []
        index = 0
        while index not in visited:
            visited.append(index)
            index = self.successors(index)[0]
        return visited[visited.index(index) :]

    @property
    def reachable(self) -> set[int]:
        """The phases that the controller can get to."""
        reached = set()
        pending = [0]
        while pending:
            index = pending.pop()
            if index not in reached:
                reached.add(index)
                pending += self.successors(index)
        return reached

    @property
    def cycle_s(self) -> float:
        """The time that the phases of `loop` take."""
        return round(sum(self.phases[index].duration_s for index in self.loop), TIME_DECIMALS)

    def retimed(self, durations_s: Mapping[int, float]) -> "Program":
        """Return the program with new durations for some phases, which are given by index."""
        phases = tuple(
            replace(phase, duration_s=durations_s.get(index, phase.duration_s))
            for index, phase in enumerate(self.phases)
        )
        return replace(self, phases=phases)

    def as_timed(self) -> "Program":
        """Return the program with the durations that it stands for, if it is a responsive one.

        Such a program holds a phase for its `minDur` at least. Models from Synchro put the minimum green into
        `duration`, and the split into `maxDur`.
        """
        if self.kind in ("static", "NEMA"):
            return self
        durations_s = {}
        maximums_s = {}  # Of the phases that can extend.
        for index, phase in enumerate(self.phases):
            min_s = 0.0 if phase.min_s is None else phase.min_s
            durations_s[index] = max(phase.duration_s, min_s)
            if phase.max_s and phase.max_s > phase.shortest_s and not phase.rests:
                maximums_s[index] = phase.max_s
        is_from_synchro = all(durations_s[index] == self.phases[index].min_s for index in maximums_s)
        if is_from_synchro:
            durations_s.update(maximums_s)
        return self.retimed(durations_s)

    def at_minimums(self) -> "Program":
        """Return the program as it runs when no detector extends a green."""
        if self.kind == "static":
            return self
        return self.retimed({index: phase.shortest_s for index, phase in enumerate(self.phases)})

    def with_yellows_red(self) -> "Program":
        """Return the program with red in place of every yellow."""
        yellow_to_red = str.maketrans("yY", "rr")
        phases = tuple(replace(phase, state=phase.state.translate(yellow_to_red)) for phase in self.phases)
        return replace(self, phases=phases)

    def loop_offset_s(self, begin_s: float) -> float:
        """Return when the loop's first phase starts, in a simulation that begins at `begin_s`.

        SUMO finds its first phase by counting through the list, whatever `next` says.
        """
        offset_s = begin_s if self.offset_s is None else self.offset_s
        loop = self.loop
        if loop == list(range(len(self.phases))):
            return offset_s
        index, elapsed_s = self._first_phase(begin_s)
        # Run on from there to the loop's first phase.
        start_s = begin_s - elapsed_s
        for _ in self.phases:
            if index == loop[0]:
                break
            start_s += self.phases[index].duration_s
            index = self.successors(index)[0]
        return round(start_s % self.cycle_s, TIME_DECIMALS)

    def starts_outside_loop(self, begin_s: float) -> bool:
        """Return whether a simulation that begins at `begin_s` starts in a phase that does not repeat."""
        index, _ = self._first_phase(begin_s)
        return index not in self.loop

    def _first_phase(self, begin_s: float) -> tuple[int, float]:
        """Return the index of the phase in which a simulation begins, and how much of it has passed."""
        offset_s = begin_s if self.offset_s is None else self.offset_s
        elapsed_s = (begin_s - offset_s) % sum(phase.duration_s for phase in self.phases)
        index = 0
        while index < len(self.phases) - 1 and elapsed_s >= self.phases[index].duration_s:
            elapsed_s -= self.phases[index].duration_s
            index += 1
        return index, elapsed_s

    def with_loop_offset(self, offset_s: float, begin_s: float) -> "Program":
        """Return the program whose loop starts at `offset_s`, in a simulation that begins at `begin_s`.

        This is the inverse of `loop_offset_s`.
        """
        # Find the phase in which the simulation must begin.
        elapsed_s = (begin_s - offset_s) % self.cycle_s
        for index in self.loop:
            if elapsed_s < self.phases[index].duration_s:
                break
            elapsed_s -= self.phases[index].duration_s
        durations_s = [phase.duration_s for phase in self.phases]
        phase_zero_s = (begin_s - elapsed_s - sum(durations_s[:index])) % sum(durations_s)
        return replace(self, offset_s=round(phase_zero_s, TIME_DECIMALS))
