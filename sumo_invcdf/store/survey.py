"""What a run learnt about its scenario before it searched."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from sumo_invcdf.controllers.rings import nema_cycles_s
from sumo_invcdf.controllers.table import AnyController
from sumo_invcdf.objectives.table import OBJECTIVES
from sumo_invcdf.problem.constraints import Freedom, Skipped
from sumo_invcdf.problem.objective import Weights
from sumo_invcdf.problem.period import Period
from sumo_invcdf.problem.plan import Case, Problem
from sumo_invcdf.problem.program import Program
from sumo_invcdf.scenario.demand import Demand
from sumo_invcdf.scenario.layout import Layout


@dataclass(frozen=True)
class Selection:
    """The signals to optimize, and those that are left alone with the active program of each that has one."""

    controllers: list[AnyController]
    skipped: list[Skipped]
    held: list[Program]
    freedom: Freedom
    step_s: float

    @property
    def programs(self) -> list[Program]:
        """All of today's."""
        return [*(own.existing for own in self.controllers), *self.held]

    def watched_cycles_s(self, switched: Collection[str]) -> dict[str, float]:
        """Of today's NEMA programs. A WAUT could put another kind in their place, which takes no calls."""
        return nema_cycles_s(own.existing for own in self.controllers if own.existing.signal not in switched)


@dataclass(frozen=True)
class Pilot:
    """The existing plan on one seed. `search_seconds` is the time of a run in the search's mode.

    `missing` and `search_missing` hold `Losses.missing` by edge, in the scenario's mode and in the search's.
    They are in the objective's unit, and None for a scenario that loses no vehicles.
    `cost` is None where it is `vehicles`. `approach_delay_s` is measured only for a limit on it.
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

    @property
    def vehicles_per_cost(self) -> float:
        return self.vehicles / self.cost if self.cost else 1.0

    def charges(self, after: Mapping[str, float], *, mesoscopic: bool) -> dict[str, float]:
        """The cost of what a plan loses beyond the pilot's, on the edges where it loses them."""
        before = (self.search_missing if mesoscopic else self.missing) or {}
        extra = sum(after.values()) - sum(before.values())
        if self.missing is None or extra <= 0:
            return {}
        more = {edge: max(after.get(edge, 0) - before.get(edge, 0), 0) for edge in {**before, **after}}
        return {edge: extra * count / sum(more.values()) for edge, count in more.items()}


@dataclass(frozen=True)
class Survey:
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

    @cached_property
    def problem(self) -> Problem:
        selection, cases = self.selection, tuple(Case(self.period, scale) for scale in self.scales)
        return Problem(
            selection.controllers,
            OBJECTIVES[self.objective](self.weights),
            cases,
            selection.step_s,
            self.program_id,
        )
