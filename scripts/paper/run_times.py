"""The times of Figure 13, from a run's journal: simulations as recorded, samples and steps by replay."""

import time
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits

from sumo_invcdf.runs.methods import search_of
from sumo_invcdf.runs.models import Models
from sumo_invcdf.runs.workspace import open_workspace
from sumo_invcdf.store.journal import read_history

DRAWS_TIMED = 25


def run_times_s(folder: Path) -> dict[str, list[float]]:
    history = read_history(folder)
    with open_workspace(history.settings) as workspace:
        models = Models(workspace, history.survey)
    sampler, search = (
        models.sampler(history.settings.method.split("-")[0]),
        search_of(history.settings, models),
    )
    times = {"Sample": [], "Metamodel step": []}
    rng = np.random.default_rng(0)
    with threadpool_limits(1):
        for _ in range(DRAWS_TIMED):
            started = time.process_time()
            sampler.draw(rng)
            times["Sample"].append(time.process_time() - started)
        for batch in history.searched:
            if batch.trials[0].role == "step":
                started = time.process_time()
                search.ask(history.settings.replications)
                times["Metamodel step"].append(time.process_time() - started)
            search.tell(history.outcomes(batch))
    simulations = [record.seconds for key, record in history.simulations.items() if key.part == "search"]
    return times | {"Simulation": simulations}
