"""The periods' programs as one plan, whose switches SUMO itself has shown to be safe."""

import threading
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sumo_invcdf.controllers.transitions import Clock, Schedule, Showing, as_plain_cycle, with_transitions
from sumo_invcdf.problem.links import SignalLinks
from sumo_invcdf.problem.period import Period, format_clock
from sumo_invcdf.problem.program import Program
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.programs import unused_program_id
from sumo_invcdf.scenario.wauts import OwnSwitches, read_switches, schedules_xml
from sumo_invcdf.simulation.pilot import active_programs, shown_states
from sumo_invcdf.store.records import ScheduleRecord

AFTER_THE_DAY_S = 900.0  # In which the signals go back to their existing programs.

PeriodPlan = tuple[Period, Sequence[Program]]


class DayPlan:
    """`plans` holds the recommended programs of each period, of which the whole day may be one."""

    def __init__(self, workspace: Workspace, plans: Sequence[PeriodPlan]) -> None:
        self._workspace, self._day, self._job = workspace, workspace.period, workspace.job(0)
        self._clock, self._end_s = (
            Clock(self._day.begin_s, self._job.step_s),
            self._day.end_s + AFTER_THE_DAY_S,
        )
        self._name = unused_program_id({name.partition("_")[0] for _, name in workspace.programs})
        self._own = read_switches(workspace.staged.paths("additional-files"), self._day.begin_s, self._end_s)
        self._first = workspace.require(
            active_programs(self._job, workspace.staged.folder, threading.Event())
        )
        self._new: dict[str, list[tuple[Period, Program]]] = {}
        for period, programs in plans:
            name = f"{self._name}_{format_clock(period.measured_from_s).replace(':', '')}"
            for program in programs:
                own = as_plain_cycle(program, period.begin_s) if program.kind == "static" else program
                self._new.setdefault(program.signal, []).append((period, replace(own, id=name)))

    def record(self) -> ScheduleRecord:
        found = {signal: self._schedule(signal) for signal in sorted(self._new)}
        schedules = {signal: own for signal, own in found.items() if isinstance(own, Schedule)}
        kept = {signal: own for signal, own in found.items() if isinstance(own, str)}
        shown = self._shown(schedules) if schedules else {}
        for signal, schedule in list(schedules.items()):
            is_fixed = all(program.kind == "static" for _, program in schedule.steps)
            if is_fixed and shown.get(signal) != self._clock.day(schedule, self._end_s):
                kept[signal] = "SUMO did not show its switches as they were planned"
                del schedules[signal]
        switches = {
            signal: [(time_s, program.id) for time_s, program in own.steps]
            for signal, own in schedules.items()
        }
        return ScheduleRecord(self._xml(schedules).decode(), switches, kept)

    def _schedule(self, signal: str) -> Schedule | str:
        """Or why the signal keeps its existing schedule."""
        own, new = self._own.get(signal, OwnSwitches()), self._new[signal]
        if own.to_program and not own.is_prompt:
            return "its own WAUT switches at times that no plan can foresee; remove that WAUT's procedure"
        if new[0][0] == self._day and new[0][1].kind != "static":
            return Schedule(((self._day.begin_s, new[0][1]),))
        names = [(self._day.begin_s, self._first[signal]), *own.to_program]
        if missing := [name for _, name in names if (signal, name) not in self._workspace.programs]:
            return f"its program '{missing[0]}' has no phases in which to switch"
        today = Schedule(tuple((time_s, self._workspace.programs[signal, name]) for time_s, name in names))

        def wanted_at(time_s: float) -> Program:
            during = (program for period, program in new if period.measured_from_s <= time_s < period.end_s)
            return next(during, today.at(time_s))

        times_s = {self._day.measured_from_s, *(s for s, _ in names)} | {
            s for period, _ in new for s in (period.measured_from_s, period.end_s)
        }
        steps = [(time_s, wanted_at(time_s)) for time_s in sorted(times_s)]
        # Where the existing programs cannot be left or joined, the new ones run on outside the day.
        inner = [step for step in steps if self._day.measured_from_s <= step[0] < self._day.end_s]
        inner[0] = self._day.begin_s, inner[0][1]
        if self._day.begin_s > self._workspace.staged.configuration.begin_s:
            steps.insert(0, today.steps[0])  # The scenario may be run from its own, earlier begin.
        links, name = self._workspace.network.links.get(signal, SignalLinks()), f"{self._name}_hold"
        found = (with_transitions(Schedule(tuple(own)), links, self._clock, name) for own in (steps, inner))
        return next(
            filter(None, found), "its programs are not all fixed-time, or share no stage to switch in"
        )

    def _xml(self, schedules: Mapping[str, Schedule]) -> bytes:
        return schedules_xml(list(schedules.values()), self._own, self._workspace.programs, self._name)

    def _shown(self, schedules: Mapping[str, Schedule]) -> dict[str, list[Showing]]:
        """Fixed-time programs need no traffic, so this takes seconds."""
        job = replace(
            self._job,
            files={option: names for option, names in self._job.files.items() if option != "route-files"},
            period=replace(self._day, end_s=self._end_s),
            plan_xml=self._xml(schedules),
            logged_signals=tuple(schedules),
        )
        found = self._workspace.require(
            shown_states(job, self._workspace.staged.folder), "with the day's plan"
        )
        return {signal: [Showing(*own) for own in states] for signal, states in found.items()}
