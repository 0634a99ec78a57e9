"""From a surveyed scenario to its models, its samplers and the method that the settings name."""

from functools import cached_property

import numpy as np
from joblib import cpu_count

from sumo_invcdf.queueing.graph import QueueGraph
from sumo_invcdf.queueing.journey_model import JourneyModel
from sumo_invcdf.queueing.journeys import JourneyGraph
from sumo_invcdf.queueing.model import QueueModel
from sumo_invcdf.queueing.streams import StreamGraph
from sumo_invcdf.runs.survey import Survey
from sumo_invcdf.runs.workspace import Workspace
from sumo_invcdf.sampling.inverse_cdf import InverseCdfSampler
from sumo_invcdf.sampling.uniform import UniformSampler
from sumo_invcdf.scenario.journey_importer import import_journey_graph
from sumo_invcdf.scenario.lane_service import lane_services
from sumo_invcdf.scenario.lane_use import assign_lanes
from sumo_invcdf.scenario.queue_importer import import_queue_graph
from sumo_invcdf.scenario.stream_importer import import_stream_graph
from sumo_invcdf.search.auto import AutoSearch
from sumo_invcdf.search.protocol import Search
from sumo_invcdf.search.trust_region import TrustRegionSearch
from sumo_invcdf.signals.variables import RETIMEABLE_KINDS


class Models:
    def __init__(self, workspace: Workspace, survey: Survey) -> None:
        self._settings, self._network, self._survey = workspace.settings, workspace.network, survey
        self._flows = assign_lanes(workspace.network, survey.demand)
        self._programs = {
            signal: program
            for signal, program in survey.selection.programs.items()
            if program.kind in RETIMEABLE_KINDS
        }
        self._services = lane_services(self._network, self._flows, self._programs, survey.demand)

    @cached_property
    def queue_graph(self) -> QueueGraph:
        survey, saturation_flow = self._survey, self._settings.saturation_flow
        return import_queue_graph(
            self._network, survey.demand, self._flows, self._services, survey.space, saturation_flow
        )

    @cached_property
    def queue_model(self) -> QueueModel:
        return QueueModel(self.queue_graph)

    @cached_property
    def streams(self) -> tuple[StreamGraph, dict[str, int]]:
        """The graph, and the approach that each edge belongs to."""
        survey, saturation_flow = self._survey, self._settings.saturation_flow
        graph, approach_of = import_stream_graph(
            survey.demand, self._services, self._programs, survey.space, saturation_flow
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
            survey.space,
            *self.streams,
            survey.period,
            saturation_flow,
        )

    def sampler(self, name: str) -> InverseCdfSampler | UniformSampler:
        space = self._survey.space
        return InverseCdfSampler(space, self.queue_model) if name == "invcdf" else UniformSampler(space)

    def search(self) -> Search:
        settings, space = self._settings, self._survey.space
        from_existing = settings.start == "existing"
        if settings.method == "auto":
            return AutoSearch(
                space,
                self.streams[0],
                self.queue_model,
                JourneyModel(self.journeys, min(settings.local_jobs, int(cpu_count()))),
                self._survey.selection.freedom,
                start=space.existing
                if from_existing
                else UniformSampler(space).draw(np.random.default_rng(settings.seed)),
                replications=settings.replications,
                seed=settings.seed,
                is_rough=settings.meso,
            )
        sampler, metamodel = settings.method.split("-")
        return TrustRegionSearch(
            space,
            self.sampler(sampler),
            self.queue_model if metamodel == "m" else None,
            sampling_share=settings.sampling_share,
            start=space.existing if from_existing else None,
            replications=settings.replications,
            seed=settings.seed,
        )
