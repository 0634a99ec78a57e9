"""Format 1, frozen: how each of its lines becomes one of format 2. It uses no type of the running program.

A line is a JSON object, whose `record` names its kind:

    run         format, settings, versions, inputs
    survey      survey: period, selection (space, skipped, programs, freedom), program_id, pilot, demand,
                layout, notes
    budget      budget
    batch       stage, plans (greens_s, offsets_s), trials (plan, replication, role, exact)
    simulation  trial, seed, vehicles, error, seconds, teleports, backlog, approach_vehicles, trips,
                road_delay_s, road_vehicles
    best        plan, vehicles
"""

from itertools import islice
from typing import Any

Line = dict[str, Any]


class Upgrade:
    """Takes the lines of one journal in their order."""

    def __init__(self) -> None:
        self._greens: list[int] = []

    def __call__(self, line: Line) -> Line:
        match line["record"]:
            case "survey":
                return line | {"survey": self._survey(line["survey"])}
            case "batch":
                trials = [_renamed(trial, exact="microscopic") for trial in line["trials"]]
                return _renamed(line, stage="part") | {
                    "plans": list(map(self._plan, line["plans"])),
                    "trials": trials,
                }
            case "simulation":
                return _renamed(line, vehicles="cost", approach_vehicles="approach_costs")
            case "best":
                return _renamed(line, vehicles="cost") | {"plan": self._plan(line["plan"])}
        return line

    def _survey(self, survey: Line) -> Line:
        old = survey["selection"]
        signals, held = old["space"]["signals"], dict(old["programs"])
        shared = {"freedom": old["freedom"], "step_s": old["space"]["step_s"]}
        own = shared | {"kind": "fixed", "safe_times": [], "begin_s": survey["period"]["begin_s"]}
        controllers = [own | {"existing": held.pop(signal["id"]), "splits": signal} for signal in signals]
        self._greens = [len(signal["phases"]) for signal in signals]
        selection = shared | {
            "controllers": controllers,
            "skipped": old["skipped"],
            "held": list(held.values()),
        }
        return survey | {"selection": selection}

    def _plan(self, plan: Line) -> Line:
        greens = iter(plan["greens_s"])
        rows = zip(self._greens, plan["offsets_s"], strict=True)
        return {"values": [[*islice(greens, count), offset_s] for count, offset_s in rows]}


def _renamed(line: Line, **new_names: str) -> Line:
    return {new_names.get(name, name): value for name, value in line.items()}
