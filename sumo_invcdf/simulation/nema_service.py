"""Whether each NEMA phase with a call is served. A plan that SUMO accepts can skip one for good."""

from collections.abc import Mapping
from pathlib import Path

from sumo_invcdf.simulation.process import Traci
from sumo_invcdf.simulation.switch_log import read_switches

PATIENCE_IN_CYCLES = 2


class ServiceWatch:
    """`cycles_s` holds each watched signal's cycle, with all phases at their maximum."""

    def __init__(self, cycles_s: Mapping[str, float]) -> None:
        self._cycles_s = cycles_s
        self._called_since_s: dict[tuple[str, str], float] = {}
        self._long_calls: list[tuple[str, str, float, float]] = []

    def look(self, traci: Traci, now_s: float) -> None:
        since_s = {}
        for signal, cycle_s in self._cycles_s.items():
            calls = traci.trafficlight.getParameter(signal, "NEMA.phaseCall").split(",")
            for phase in (str(number) for number, call in enumerate(calls, 1) if call == "1"):
                since_s[signal, phase] = self._called_since_s.get((signal, phase), now_s)
                if (from_s := now_s - PATIENCE_IN_CYCLES * cycle_s) >= since_s[signal, phase]:
                    self._long_calls.append((signal, phase, from_s, now_s))
        self._called_since_s = since_s

    def unserved(self, folder: Path) -> tuple[tuple[str, str], ...]:
        """The signals and phases that had a call at each look for two cycles, and no green in that time."""
        if not self._long_calls:
            return ()
        shown, found = read_switches(folder), set()
        for signal, phase, from_s, to_s in self._long_calls:
            earlier = [own for own in shown[signal] if own.time_s <= from_s][-1:]
            during = [own for own in shown[signal] if from_s < own.time_s <= to_s]
            if not any(phase in own.name.split("+") for own in earlier + during):
                found.add((signal, phase))
        return tuple(sorted(found))
