"""From a surveyed scenario to its models and its samplers."""

from functools import cached_property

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
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.store.survey import Survey


class Models:
    def __init__(self, workspace: Workspace, survey: Survey) -> None:
        self._settings, self._network, self._survey = workspace.settings, workspace.network, survey
        self._flows = assign_lanes(workspace.network, survey.demand)
        self.problem, self.freedom = survey.problem, survey.selection.freedom
        optimized = zip(self.problem.controllers, self.problem.existing.values, strict=True)
        programs = [own.existing if own.splits else own.nominal(values) for own, values in optimized]
        programs += [program for program in survey.selection.held if program.kind in RETIMEABLE_KINDS]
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
            saturation_flow,
        )

    @cached_property
    def queue_model(self) -> QueueModel:
        return QueueModel(self.queue_graph)

    @cached_property
    def movements(self) -> tuple[MovementGraph, dict[str, int]]:
        """The graph, and the approach that each edge belongs to."""
        survey, saturation_flow = self._survey, self._settings.saturation_flow
        graph, approach_of = import_movement_graph(
            survey.demand, self._services, self._programs, survey.problem.timing_space, saturation_flow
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
