"""A signal program as SUMO runs it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sumo_invcdf.problem.period import TIME_DECIMALS, format_seconds, parse_time

GREEN = "Gg"
CHANGING = "yYu"
TRUE = ("true", "1", "yes", "on", "x", "t")


Pairs = tuple[tuple[str, str], ...]


def _with(pairs: Pairs, key: str, text: str) -> Pairs:
    return tuple((dict(pairs) | {key: text}).items())


@dataclass(frozen=True)
class Rule:
    """A condition, assignment or function of an actuated program, which we carry along unread."""

    tag: str
    attributes: Pairs
    parts: tuple["Rule", ...] = ()


@dataclass(frozen=True)
class Phase:
    """`attributes` holds those that have no field here, as they were written."""

    duration_s: float
    state: str
    min_s: float | None = None
    max_s: float | None = None
    name: str = ""
    next: tuple[int, ...] = ()
    attributes: Pairs = ()

    def seconds(self, attribute: str) -> float | None:
        text = dict(self.attributes).get(attribute)
        return None if text is None else parse_time(text, f"A phase's {attribute}")

    def with_seconds(self, attribute: str, seconds: float) -> "Phase":
        return replace(self, attributes=_with(self.attributes, attribute, format_seconds(seconds)))

    @property
    def shortest_s(self) -> float:
        """Under actuation."""
        return self.duration_s if self.min_s is None else self.min_s

    @property
    def green_links(self) -> set[int]:
        return {link for link, letter in enumerate(self.state) if letter in GREEN}

    @property
    def is_changing(self) -> bool:
        return any(letter in CHANGING for letter in self.state)


@dataclass(frozen=True)
class Program:
    """One `tlLogic`. Phase 0 starts at `offset_s` in absolute time; None stands for `offset="begin"`."""

    signal: str
    id: str
    kind: str
    offset_s: float | None
    phases: tuple[Phase, ...]
    params: Pairs = ()
    rules: tuple[Rule, ...] = ()
    attributes: Pairs = ()
    origins: tuple[int | None, ...] = ()

    def origin(self, index: int) -> int | None:
        """Where phases were left out, a phase's index in today's program. None for a rebuilt clearance."""
        return self.origins[index] if self.origins else index

    def seconds(self, key: str, default: float = 0.0) -> float:
        return parse_time(dict(self.params).get(key) or default, f"The param {key} of signal '{self.signal}'")

    def is_on(self, key: str) -> bool:
        return dict(self.params).get(key, "").lower() in TRUE

    def with_param(self, key: str, value: float | str) -> "Program":
        text = value if isinstance(value, str) else format_seconds(value)
        return replace(self, params=_with(self.params, key, text))

    def with_phases(self, changed: Mapping[int, Phase]) -> "Program":
        return replace(self, phases=tuple(changed.get(n, phase) for n, phase in enumerate(self.phases)))

    def link_min_s(self, link: int) -> float:
        """The agency's minimum green for one link. SUMO heeds it only in an actuated program."""
        return self.seconds(f"linkMinDur:{link}")

    def successors(self, index: int) -> tuple[int, ...]:
        named = tuple(target for target in self.phases[index].next if target >= 0)
        return named or ((index + 1) % len(self.phases),)

    @property
    def loop(self) -> list[int]:
        """The phases that repeat under fixed-time control, which always takes the first of `next`."""
        path, index = [], 0
        while index not in path:
            path.append(index)
            index = self.successors(index)[0]
        return path[path.index(index) :]

    @property
    def reachable(self) -> set[int]:
        """The phases that an actuated controller can get to."""
        seen, pending = set(), [0]
        while pending:
            if (index := pending.pop()) not in seen:
                seen.add(index)
                pending += self.successors(index)
        return seen

    @property
    def cycle_s(self) -> float:
        return round(sum(self.phases[index].duration_s for index in self.loop), TIME_DECIMALS)

    def retimed(self, durations_s: Mapping[int, float]) -> "Program":
        phases = tuple(
            replace(phase, duration_s=durations_s.get(index, phase.duration_s))
            for index, phase in enumerate(self.phases)
        )
        return replace(self, phases=phases)

    def as_timed(self) -> "Program":
        """With the durations that a responsive program stands for. It holds a phase for its minDur at least.

        Models from Synchro put the minimum green into `duration`, and the split into `maxDur`.
        """
        if self.kind in ("static", "NEMA"):
            return self
        seconds = {n: max(p.duration_s, p.min_s or 0.0) for n, p in enumerate(self.phases)}
        splits = {n: p.max_s for n, p in enumerate(self.phases) if p.max_s and p.max_s > p.shortest_s}
        is_from_synchro = all(seconds[n] == self.phases[n].min_s for n in splits)
        return self.retimed(seconds | splits if is_from_synchro else seconds)

    def at_minimums(self) -> "Program":
        """As it runs when no detector extends a green."""
        return (
            self
            if self.kind == "static"
            else self.retimed(dict(enumerate(p.shortest_s for p in self.phases)))
        )

    def with_yellows_red(self) -> "Program":
        red = str.maketrans("yY", "rr")
        return replace(self, phases=tuple(replace(p, state=p.state.translate(red)) for p in self.phases))

    def loop_offset_s(self, begin_s: float) -> float:
        """When the loop's first phase starts, in a simulation that begins at `begin_s`.

        SUMO finds its first phase by counting through the list, whatever `next` says.
        """
        offset = begin_s if self.offset_s is None else self.offset_s
        loop = self.loop
        if loop == list(range(len(self.phases))):
            return offset
        elapsed = (begin_s - offset) % sum(phase.duration_s for phase in self.phases)
        index = 0
        while elapsed >= self.phases[index].duration_s:
            elapsed -= self.phases[index].duration_s
            index += 1
        start = begin_s - elapsed
        for _ in self.phases:
            if index == loop[0]:
                break
            start += self.phases[index].duration_s
            index = self.successors(index)[0]
        return round(start % self.cycle_s, TIME_DECIMALS)

    def with_loop_offset(self, offset_s: float, begin_s: float) -> "Program":
        """The inverse of `loop_offset_s`."""
        elapsed = (begin_s - offset_s) % self.cycle_s
        for index in self.loop:
            if elapsed < self.phases[index].duration_s:
                break
            elapsed -= self.phases[index].duration_s
        durations = [phase.duration_s for phase in self.phases]
        offset = (begin_s - elapsed - sum(durations[:index])) % sum(durations)
        return replace(self, offset_s=round(offset, TIME_DECIMALS))
