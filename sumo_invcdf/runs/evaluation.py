"""The existing plan and any plan files, on the same seeds."""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from sumo_invcdf.options import EvaluationOptions, options_of
from sumo_invcdf.problem.measurement import Measurement
from sumo_invcdf.problem.program import Program
from sumo_invcdf.report.data import ReportData, performances, road_delays
from sumo_invcdf.report.losers.ranking import with_losers
from sumo_invcdf.report.stamp import Stamp
from sumo_invcdf.results import Evaluation, Reporter, Result
from sumo_invcdf.runs.measuring import require_countable
from sumo_invcdf.runs.period_check import require_whole_cycle
from sumo_invcdf.runs.plan_audits import PlanAudits, PlanFile, later_programs
from sumo_invcdf.runs.seeds import search_seed
from sumo_invcdf.runs.selection import check_corridor
from sumo_invcdf.runs.validation import LoadedPlan, Validation, validation_trials
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.scenario.approach_lanes import with_zone_lengths
from sumo_invcdf.scenario.demand import count_demand
from sumo_invcdf.scenario.files.plan_files import stage_plan_file
from sumo_invcdf.scenario.files.staging import file_hash
from sumo_invcdf.scenario.layout import Layout, describe_layout
from sumo_invcdf.scenario.programs import read_programs
from sumo_invcdf.scenario.signal_effect import weak_effect_warnings
from sumo_invcdf.simulation.pilot import active_programs, run_pilot
from sumo_invcdf.store.records import FORMAT
from sumo_invcdf.verdict.doubts import comparison_warnings
from sumo_invcdf.verdict.evidence import Evidence
from sumo_invcdf.verdict.judgement import Verdict, judge, scores_of, with_verdict
from sumo_invcdf.verdict.vetoes import Conditions, vetoes

_HOW_TO_RUN = {"jobs", "scheduler", "sumo"}
_SHOWN_OPTIONS = {"scenario", *(option.name for option in options_of(EvaluationOptions))} - _HOW_TO_RUN


class PlanComparison:
    """Compares plan files with the scenario's own plan. A file that SUMO cannot load is refused at once.

    Args:
        plan_files: Additional files, each of which is loaded whole.
        with_report: Also measure the roads and movements that a report shows.
    """

    def __init__(self, workspace: Workspace, plan_files: Sequence[Path], *, with_report: bool) -> None:
        self._workspace = workspace
        self._plan_files = plan_files
        self._names = [str(path) for path in plan_files]
        check_corridor(workspace)
        require_whole_cycle(workspace)
        self._audits = PlanAudits(
            workspace, self._load(None), {str(path): self._load(path) for path in plan_files}
        )
        new = [self._audits.watched(name) for name in self._names]
        self._validation = Validation(workspace, self._audits.watched(None), new, hears_warnings=True)
        max_delay_s = workspace.settings.max_delay
        if with_report or max_delay_s:
            self._validation = replace(self._with_layout(self._validation), is_traced=with_report)
        layout = self._validation.layout or Layout([], [], [])
        self._conditions = Conditions(max_delay_s, layout, self._audits.junctions)
        self._evidence = Evidence([])
        self._sumo_warnings: dict[int | None, list[str]] = {}

    def run(self, report: Reporter) -> Evaluation:
        """Simulate all plans, and score them."""
        workspace = self._workspace
        trials = validation_trials(workspace.settings.validation, len(self._plan_files), other_days=False)
        simulations = []
        with workspace.pool() as pool:
            for finished in self._validation.run(dict(enumerate(trials)), pool):
                simulations.append((finished.trial, finished.record))
                warnings = self._sumo_warnings.setdefault(finished.trial.plan, [])
                if isinstance(finished.result, Measurement):
                    warnings += map(workspace.staged.with_original_names, finished.result.warnings)
                if finished.trial == trials[0]:
                    measured = workspace.require(finished.result)
                    workspace.require_traffic(measured.vehicles, warnings)
                    require_countable(workspace.settings, measured)
                report(finished.progress("evaluation"))
        self._evidence = Evidence(simulations)
        scores = scores_of(self._evidence, self._names, self._validation.objective)
        objections = [
            f"Under {name}: {veto}"
            for plan_index, name in enumerate(self._names)
            for veto in vetoes(self._evidence, plan_index, self._conditions)
        ]
        of_sumo = self._warnings_of_sumo(range(len(self._plan_files)))
        return Evaluation(
            plans=scores,
            seeds=[run.seed for run in self._evidence.runs(None) if not run.failed],
            period=workspace.period,
            notes=workspace.notes,
            warnings=objections + of_sumo + comparison_warnings(scores),
            audit=self._audits.findings([None, *self._names]),
        )

    def reports(self) -> list[ReportData]:
        """Return what each plan's report shows, after `run`."""
        verdicts = judge(self._evidence, self._names, self._validation.objective, self._conditions)
        return [with_losers(self._report(plan_index, verdict)) for plan_index, verdict in enumerate(verdicts)]

    def _report(self, plan_index: int, verdict: Verdict) -> ReportData:
        layout = self._validation.layout
        assert layout is not None
        today = _by_signal(self._validation.existing.programs)
        new = today | _by_signal(self._validation.new[plan_index].programs)
        changed = [signal for signal in sorted(today) if new[signal] != today[signal]]
        runs = self._evidence.paired(plan_index)
        plan_file = self._plan_files[plan_index]
        return ReportData(
            result=self._result(plan_index, verdict, signals=len(changed)),
            layout=layout,
            varied=[set() for _ in changed],
            before=[today[signal] for signal in changed],
            after=[with_zone_lengths(new[signal], self._workspace.network) for signal in changed],
            road_delays=road_delays(layout, self._workspace.period, runs),
            search=[],
            performances=performances(runs),
            plan_file=self._names[plan_index],
            held=[program for signal, program in today.items() if new[signal] == program],
            runs=runs,
            safety=self._audits.safety_under[self._names[plan_index]],
            stamp=Stamp(date.today().isoformat(), plan_file.name, file_hash(plan_file)),
        )

    def _result(self, plan_index: int, verdict: Verdict, signals: int) -> Result:
        workspace = self._workspace
        plan_file = self._plan_files[plan_index]
        runs = self._evidence.runs(None) + self._evidence.runs(plan_index)
        result = Result(
            format=FORMAT,
            validated=False,
            improved=False,
            existing=verdict.existing,
            optimized=None,
            difference=None,
            simulations=0,
            validation_simulations=len(runs),
            failed_simulations=sum(run.failed for run in runs),
            period=workspace.period,
            signals=signals,
            green_splits=0,
            skipped=[],
            notes=workspace.notes,
            warnings=self._warnings_of_sumo([plan_index]),
            settings=workspace.settings.model_dump(mode="json", include=_SHOWN_OPTIONS),
            command=workspace.settings.without_folders().command("evaluate", plan_file.name),
            versions=workspace.versions(),
            inputs=workspace.input_hashes() | {str(plan_file.absolute()): file_hash(plan_file)},
            audit=self._audits.findings([None, self._names[plan_index]]),
        )
        return with_verdict(result, verdict)

    def _warnings_of_sumo(self, plan_indices: Iterable[int]) -> list[str]:
        """Return SUMO's warnings on the first seed: those for the scenario, and what these plans add."""
        of_scenario = self._sumo_warnings[None] + weak_effect_warnings(self._workspace.staged.configuration)
        of_plans = [
            f"Under {self._names[plan_index]}, {warning}"
            for plan_index in plan_indices
            for warning in self._sumo_warnings[plan_index]
            if warning not in of_scenario
        ]
        return of_scenario + of_plans

    def _load(self, plan_file: Path | None) -> PlanFile:
        """Stage a plan file, or with None the scenario's own plan, and ask SUMO which programs start."""
        workspace = self._workspace
        job = workspace.job(0)
        programs = workspace.programs
        if plan_file is not None:
            staged = stage_plan_file(plan_file, workspace.staged, programs)
            signals_are_off = workspace.staged.configuration.is_on("tls.all-off")
            expected_programs = {} if signals_are_off else staged.programs
            job = replace(job, files=staged.files, expected_programs=expected_programs)
            staged_copy = workspace.staged.folder / staged.files["additional-files"][-1]
            programs = read_programs([staged_copy], programs)
        probe = active_programs(job, workspace.staged.folder, threading.Event())
        active = workspace.require(probe, f"with {plan_file or 'its own signal plan'}")
        loaded = LoadedPlan(job, [programs[running] for running in active.items() if running in programs])
        return PlanFile(loaded, later_programs(workspace, job, programs))

    def _with_layout(self, validation: Validation) -> Validation:
        """Run a pilot, to learn which roads and corridors have traffic."""
        workspace = self._workspace
        job = workspace.job(search_seed(workspace.settings.seed, 0))
        pilot = workspace.require(run_pilot(job, workspace.staged.folder))
        demand = count_demand(pilot.routes, pilot.types, workspace.network, workspace.period.length_s)
        signals = _by_signal(validation.existing.programs)
        layout = describe_layout(workspace.network, demand, signals, workspace.settings.corridor)
        return replace(validation, layout=layout, vehicles=pilot.measurement.vehicles)


def _by_signal(programs: Iterable[Program]) -> dict[str, Program]:
    return {program.signal: program for program in programs}
