"""What a run could also have changed, had it been asked to."""

from collections.abc import Iterable

from sumo_invcdf.controllers.settings import coordinated_cycle_s
from sumo_invcdf.problem.program import Program
from sumo_invcdf.settings.options import Settings


def not_tried(settings: Settings, todays_programs: Iterable[Program]) -> list[str]:
    """Name the alternatives of a study that these settings leave out, and that suit any of the programs."""
    programs = list(todays_programs)
    can_keep_a_cycle = any(program.kind == "NEMA" or coordinated_cycle_s(program) for program in programs)
    can_be_rebuilt = any(program.kind != "NEMA" for program in programs)
    is_left_out = {
        "coordinate": can_keep_a_cycle and not {"offsets", "cycle"} <= set(settings.vary),
        "rephase": can_be_rebuilt and "phases" not in settings.vary,
        "detect": can_be_rebuilt and settings.control != "fully-actuated",
    }
    return [name for name, left_out in is_left_out.items() if left_out]
