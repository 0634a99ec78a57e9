"""Other people's `tlLogic` files, made ready to load on top of a scenario."""

from collections.abc import Collection
from copy import deepcopy
from pathlib import Path

from lxml import etree

from sumo_invcdf.errors import InputError
from sumo_invcdf.scenario.programs import unused_program_id
from sumo_invcdf.scenario.xml_files import children, to_bytes
from sumo_invcdf.signals.constraints import require_known


def read_plan_file(path: Path, loaded: Collection[tuple[str, str]]) -> tuple[bytes, dict[str, str]]:
    """The file's programs, renamed where the scenario has the name, and the one that each signal runs."""
    root, active, renamed = etree.Element("additional"), {}, {}
    signals, taken = {signal for signal, _ in loaded}, {name for _, name in loaded}
    has_other_content = False
    for element in children(path):
        if element.tag != "tlLogic":
            has_other_content = True
            continue
        signal, name = element.get("id", ""), element.get("programID", "")
        require_known(signal, signals, "signal", str(path))
        logic = deepcopy(element)
        if logic.find("phase") is not None:
            if (signal, name) in loaded or not name:
                renamed[signal, name] = unused_program_id(taken)
            active[signal] = renamed.get((signal, name), name)
        logic.set("programID", renamed.get((signal, name), name))
        for output in logic.findall("param[@key='file']"):
            logic.remove(output)
        root.append(logic)
    if has_other_content and len(root) == 0:
        raise InputError(f"{path} holds no tlLogic, so it is not a signal plan. Name a file of programs.")
    return to_bytes(root), active
