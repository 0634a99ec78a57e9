"""What a run learnt about its scenario before it searched."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from sumo_invcdf.controllers.guard import Guarded
from sumo_invcdf.controllers.table import AnyController
from sumo_invcdf.junctions.junction import Junction
from sumo_invcdf.junctions.safety import Safety
from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.problem.constraints import Freedom, Skipped
from sumo_invcdf.problem.controller import Controller
from sumo_invcdf.problem.findings import AuditFinding, Finding
from sumo_invcdf.problem.objective import Weights
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plan import Case, Plan, Problem
from sumo_invcdf.problem.program import Program
from sumo_invcdf.scenario.demand import Demand
from sumo_invcdf.scenario.layout import Layout


@dataclass(frozen=True)
class Selection:
    """The signals to optimize, and those that are left alone.

    Attributes:
        held: The active program of each signal that is left alone and has one.
        safety: The junction and the limits of each signal to optimize.
        mended: The programs that `--clearances required` changed. They stand for today's from then on.
        audit: The findings in today's programs, as the scenario has them.
        unmended: What `--clearances required` could not mend, or has made worse.
    """

    controllers: list[AnyController]
    skipped: list[Skipped]
    held: list[Program]
    freedom: Freedom
    step_s: float
    safety: dict[str, Safety] = field(default_factory=dict)
    mended: list[Program] = field(default_factory=list)
    audit: list[AuditFinding] = field(default_factory=list)
    unmended: list[AuditFinding] = field(default_factory=list)

    @property
    def signals(self) -> list[str]:
        """The ids of the signals to optimize."""
        return [controller.existing.signal for controller in self.controllers]

    @property
    def programs(self) -> list[Program]:
        """Today's programs, of all signals."""
        return [controller.existing for controller in self.controllers] + self.held

    @property
    def is_all_fixed_time(self) -> bool:
        """Whether every signal to optimize runs on fixed times under any plan."""
        stay_fixed = self.freedom.control in ("keep", "fixed")
        return stay_fixed and all(controller.splits for controller in self.controllers)

    @property
    def junctions(self) -> dict[str, Junction]:
        return {signal: safety.junction for signal, safety in self.safety.items()}

    @property
    def guarded(self) -> list[Controller]:
        """The controllers, each under the monitor's eye where its junction is known."""
        return [
            Guarded(controller, self.safety[signal]) if signal in self.safety else controller
            for signal, controller in zip(self.signals, self.controllers, strict=True)
        ]

    def within(self, signals: Collection[str]) -> "Selection":
        """Return the selection for a part of the network that has these signals, and all to optimize."""
        return replace(
            self,
            held=[program for program in self.held if program.signal in signals],
            mended=[program for program in self.mended if program.signal in signals],
        )

    def with_mended(self, programs: Sequence[Program], program_id: str) -> list[Program]:
        """Return a plan's programs, and the mended programs of all signals that it does not have."""
        planned = {program.signal for program in programs}
        others = [replace(program, id=program_id) for program in self.mended if program.signal not in planned]
        return [*programs, *others]


@dataclass(frozen=True)
class Pilot:
    """The existing plan on one seed.

    Attributes:
        seconds, search_seconds: How long a run takes in the scenario's own mode, and in the search's.
        missing, search_missing: The cost of the vehicles that SUMO loses on each edge, in those two modes.
            None for a scenario that cannot lose any.
        cost: The objective, or None where that is `vehicles`.
        approach_delay_s: Measured only where there is a limit on it.
        findings: What the monitor found at the responsive signals.
    """

    vehicles: float
    teleports: int
    backlog: tuple[int, int, int]
    seconds: float
    search_seconds: float
    missing: dict[str, float] | None = None
    search_missing: dict[str, float] | None = None
    unserved: tuple[tuple[str, str], ...] = ()
    cost: float | None = None
    approach_delay_s: dict[str, float] = field(default_factory=dict)
    findings: dict[str, list[Finding]] = field(default_factory=dict)

    @property
    def objective_value(self) -> float:
        return self.cost or self.vehicles

    @property
    def vehicles_per_cost(self) -> float:
        return self.vehicles / self.cost if self.cost else 1.0

    def charges(self, missing: Mapping[str, float], *, mesoscopic: bool) -> dict[str, float]:
        """Return the cost of the vehicles that a plan loses beyond the pilot's, by the edge that loses them.

        Args:
            missing: The cost of the vehicles that the plan lost on each edge.
            mesoscopic: Whether the plan ran in the mesoscopic mode.
        """
        missing_today = (self.search_missing if mesoscopic else self.missing) or {}
        extra = sum(missing.values()) - sum(missing_today.values())
        if self.missing is None or extra <= 0:
            return {}
        edges = {**missing_today, **missing}
        increases = {edge: max(missing.get(edge, 0) - missing_today.get(edge, 0), 0) for edge in edges}
        all_increases = sum(increases.values())
        return {edge: extra * increase / all_increases for edge, increase in increases.items()}


@dataclass(frozen=True)
class Delays:
    """The vehicle-hours that the pilot lost: in all, and on each signal's approaches, the worst first."""

    total_h: float
    at_signal_h: dict[str, float]

    def at(self, signals: Iterable[str]) -> float:
        """Return the hours lost at these signals."""
        return sum(self.at_signal_h.get(signal, 0.0) for signal in signals)

    def share_at(self, signals: Iterable[str]) -> float:
        """Return the share of all delay that these signals have."""
        return self.at(signals) / self.total_h if self.total_h else 0.0


@dataclass(frozen=True)
class CutOut:
    """An area as a scenario of its own, and what one run of it showed.

    Attributes:
        hashes: The SHA-256 of each of its files, by name.
        most_simulations: Where a search without a budget ends, to cost only a few runs of the whole model.
    """

    pilot: Pilot
    demand: Demand
    layout: Layout
    hashes: dict[str, str]
    most_simulations: int


@dataclass(frozen=True)
class Area:
    """The surroundings of the chosen signals, on which a plan is judged.

    Attributes:
        signals: All that lie in it, chosen or not.
        roads, inner_edges: Its edges between junctions, and those within them.
        vehicles: The mean number on those edges, in the pilot run of the whole model.
        notes: They tell the user how it was chosen and checked.
        cut_out: What the search runs on. None where that is the whole model.
    """

    radius_m: float
    signals: list[str]
    roads: list[str]
    inner_edges: list[str]
    vehicles: float
    notes: list[str]
    cut_out: CutOut | None = None

    @property
    def edges(self) -> frozenset[str]:
        return frozenset([*self.roads, *self.inner_edges])


@dataclass(frozen=True)
class Survey:
    """The signals, the traffic and the roads, as the search and the report need them.

    Attributes:
        program_id: A name for the new programs that the scenario does not use.
        scales: The multiples of the demand that the plan must serve.
        area: None where the plan is judged on the whole network.
        delays: None in the runs that earlier releases stored.
    """

    period: Period
    selection: Selection
    program_id: str
    pilot: Pilot
    demand: Demand
    layout: Layout
    notes: list[str]
    warnings: list[str] = field(default_factory=list)
    objective: str = "vehicles"
    weights: Weights = field(default_factory=Weights)
    scales: tuple[float, ...] = (1.0,)
    area: Area | None = None
    delays: Delays | None = None

    @property
    def cut_out(self) -> CutOut | None:
        return self.area.cut_out if self.area else None

    @cached_property
    def searched(self) -> "Survey":
        """The survey of what the search runs on: the cut-out, or else the whole model."""
        if self.area is None or self.cut_out is None:
            return self
        return replace(
            self,
            selection=self.selection.within(self.area.signals),
            pilot=self.cut_out.pilot,
            demand=self.cut_out.demand,
            layout=self.cut_out.layout,
            area=None,
        )

    def in_whole_network(self, searched_cost: float) -> float:
        """Return a cost of the search, with what the pilot had outside any cut-out."""
        return searched_cost + (self.pilot.objective_value - self.searched.pilot.objective_value)

    @cached_property
    def problem(self) -> Problem:
        return Problem(
            controllers=self.selection.guarded,
            objective=OBJECTIVES[self.objective](self.weights),
            cases=tuple(Case(self.period, scale) for scale in self.scales),
            step_s=self.selection.step_s,
            program_id=self.program_id,
        )

    def programs(self, plan: Plan | None) -> list[Program]:
        """Return all that SUMO must load for a plan. Today's plan, None, needs only what was mended."""
        planned = [] if plan is None else self.problem.programs(plan)
        return self.selection.with_mended(planned, self.program_id)
