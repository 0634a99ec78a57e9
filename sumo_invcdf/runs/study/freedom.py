"""What each alternative may change, and how it takes over the plan of the one before."""

from collections import Counter

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.problem.alternatives import ALTERNATIVES
from sumo_invcdf.problem.controller import Controller
from sumo_invcdf.problem.plan import Plan
from sumo_invcdf.settings.options import Settings
from sumo_invcdf.store.history import History, StoredRun
from sumo_invcdf.store.records import StartRecord

# Unless the user gives other numbers. With the pilots and the other days, a study then takes under 760.
MOST_SEARCH_SIMULATIONS = 560
MOST_VALIDATION_RUNS = 30

_ParameterKey = tuple[str, int | None, int]  # Its name, its phase, and how many before it have both.


def why_options_rule_out(name: str, study: Settings) -> str | None:
    """Return why an alternative cannot run with a study's options, or None if it can."""
    scope = ALTERNATIVES[name]
    if study.method != "auto" and scope.vary != ("splits",):
        return f"the method {study.method} varies green splits only"
    if study.meso and scope.control:
        return "--meso cannot judge actuation"
    return None


def allowed_alternatives(study: Settings) -> list[str]:
    """Return, in their order, the alternatives that a study asks for and that its other options allow.

    Raises:
        InputError: There is none.
    """
    reasons = {name: why_options_rule_out(name, study) for name in ALTERNATIVES if name in study.alternatives}
    if all(reasons.values()):
        raise InputError(" ".join(f"'{name}' cannot run, because {why}." for name, why in reasons.items()))
    return [name for name, reason in reasons.items() if reason is None]


def widest_settings(study: Settings) -> Settings:
    """Return the settings of the alternative that may change the most."""
    return settings_of(allowed_alternatives(study)[-1], study)


def settings_of(name: str, study: Settings) -> Settings:
    """Return the settings of the ordinary run that searches one alternative."""
    scope = ALTERNATIVES[name]
    update: dict[str, object] = {"alternatives": (), "vary": scope.vary, "control": scope.control}
    if "cycle" not in scope.vary:
        update |= {"min_cycle": None, "max_cycle": None}
    if study.may_stop_searching:
        share = MOST_SEARCH_SIMULATIONS // len(set(study.alternatives))
        update["budget"] = max(min(defaults.BUDGET, share), 2 * study.replications)
    if "validation" in study.open_ended:
        update["validation"] = MOST_VALIDATION_RUNS
    return study.model_copy(update=update)


def has_more_freedom(run: StoredRun, earlier: StoredRun) -> bool:
    """Tell whether a surveyed run may change anything that an earlier one may not."""
    return not _open_parameters(run) <= _open_parameters(earlier)


def start_from(earlier: History, history: History) -> StartRecord:
    """Return the best plan of an earlier search, as a start for one that has more freedom."""
    assert earlier.best is not None
    before = earlier.require_survey().problem
    problem = history.require_survey().problem
    earlier_values = {}
    for signal, controller, values in zip(
        before.signals, before.controllers, earlier.best.plan.values, strict=True
    ):
        earlier_values[signal] = dict(zip(_keys(controller), values, strict=True))
    rows = []
    for signal, controller, todays_values in zip(
        problem.signals, problem.controllers, problem.existing.values, strict=True
    ):
        known = earlier_values.get(signal, {})
        row = [known.get(key, today) for key, today in zip(_keys(controller), todays_values, strict=True)]
        rows.append(controller.repair(tuple(row)))
    is_timed = "cycle" in earlier.settings.vary and before.timing_space.labels == problem.timing_space.labels
    last_replication = max(trial.replication for batch in earlier.searched for trial in batch.trials)
    return StartRecord(Plan(tuple(rows)), is_timed, last_replication + 1)


def _keys(controller: Controller) -> list[_ParameterKey]:
    seen: Counter[tuple[str, int | None]] = Counter()
    keys = []
    for parameter in controller.parameters:
        keys.append((parameter.name, parameter.phase, seen[parameter.name, parameter.phase]))
        seen[parameter.name, parameter.phase] += 1
    return keys


def _open_parameters(run: StoredRun) -> set[tuple[str, _ParameterKey, float, float]]:
    """Return each signal's parameters that can vary, with their bounds."""
    parameters = set()
    for history in run.searches.values():
        problem = history.require_survey().problem
        for signal, controller in zip(problem.signals, problem.controllers, strict=True):
            for key, parameter in zip(_keys(controller), controller.parameters, strict=True):
                if parameter.lower < parameter.upper:
                    parameters.add((signal, key, parameter.lower, parameter.upper))
    return parameters
