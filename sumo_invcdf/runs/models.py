"""From a surveyed scenario to its models and its samplers."""

from dataclasses import replace
from functools import cached_property

from sumo_invcdf.controllers.rings import Rings, as_fixed_time
from sumo_invcdf.controllers.variable_phases import RETIMEABLE_KINDS
from sumo_invcdf.importers.journeys import import_journey_graph
from sumo_invcdf.importers.lane_service import lane_services
from sumo_invcdf.importers.lane_use import assign_lanes
from sumo_invcdf.importers.movements import import_movement_graph
from sumo_invcdf.importers.queue_network import import_queue_graph
from sumo_invcdf.methods.sampling.inverse_cdf import InverseCdfSampler
from sumo_invcdf.methods.sampling.uniform import UniformSampler
from sumo_invcdf.models.journeys.graph import JourneyGraph
from sumo_invcdf.models.platoons.graph import MovementGraph
from sumo_invcdf.models.queue_network.graph import QueueGraph
from sumo_invcdf.models.queue_network.model import QueueModel
from sumo_invcdf.problem.timing import SignalSpace, TimingSpace
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.store.survey import Survey


class Models:
    def __init__(self, workspace: Workspace, survey: Survey) -> None:
        self._settings, self._network, self._survey = workspace.settings, workspace.network, survey
        self._flows = assign_lanes(workspace.network, survey.demand)
        self.problem, self.freedom = survey.problem, survey.selection.freedom
        optimized = zip(self.problem.controllers, self.problem.existing.values, strict=True)
        programs = [
            own.existing if own.splits else replace(own.nominal(values), kind=own.existing.kind)
            for own, values in optimized
        ]
        for program in survey.selection.held:
            if program.kind in RETIMEABLE_KINDS:
                programs.append(program)
            elif program.kind == "NEMA" and (rings := Rings.of(program)):
                programs.append(replace(as_fixed_time(program, rings), kind=program.kind))
        self._programs = {program.signal: program for program in programs}
        self._services = lane_services(self._network, self._flows, self._programs, survey.demand)

    @cached_property
    def queue_graph(self) -> QueueGraph:
        survey, saturation_flow = self._survey, self._settings.saturation_flow
        return import_queue_graph(
            self._network,
            survey.demand,
            self._flows,
            self._services,
            survey.problem.timing_space,
            survey.period,
            saturation_flow,
        )

    @cached_property
    def queue_model(self) -> QueueModel:
        return QueueModel(self.queue_graph)

    @cached_property
    def movements(self) -> tuple[MovementGraph, dict[str, int]]:
        """The graph, and the approach that each edge belongs to."""
        return self._movements_at(self.problem.timing_space)

    @cached_property
    def signal_of_edge(self) -> dict[str, int]:
        """The controller to whose cost each edge counts."""
        graph, approach_of_edge = self._at_all_signals
        return {edge: graph.approaches[approach].signal for edge, approach in approach_of_edge.items()}

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """For each controller, those that it exchanges traffic with."""
        graph = self._at_all_signals[0]
        found: list[set[int]] = [set() for _ in graph.cycles]
        for platoon in graph.platoons:
            first, second = (graph.movements[end].signal for end in (platoon.origin, platoon.target))
            found[first].add(second)
            found[second].add(first)
        return [sorted(own - {signal}) for signal, own in enumerate(found)]

    @cached_property
    def _at_all_signals(self) -> tuple[MovementGraph, dict[str, int]]:
        return self._movements_at(
            TimingSpace(tuple(SignalSpace(name, (), 0.0) for name in self.problem.signals))
        )

    def _movements_at(self, space: TimingSpace) -> tuple[MovementGraph, dict[str, int]]:
        demand, saturation_flow = self._survey.demand, self._settings.saturation_flow
        graph, approach_of = import_movement_graph(
            demand, self._services, self._programs, space, saturation_flow
        )
        inside = self._network.entered_from.items()
        return graph, approach_of | {
            inner: approach_of[road] for inner, road in inside if road in approach_of
        }

    @cached_property
    def journeys(self) -> JourneyGraph:
        survey, saturation_flow = self._survey, self._settings.saturation_flow
        return import_journey_graph(
            self._network,
            survey.demand,
            self._services,
            survey.problem.timing_space,
            *self.movements,
            survey.period,
            saturation_flow,
        )

    def sampler(self, name: str) -> InverseCdfSampler | UniformSampler:
        space = self._survey.problem.timing_space
        return InverseCdfSampler(space, self.queue_model) if name == "invcdf" else UniformSampler(space)
