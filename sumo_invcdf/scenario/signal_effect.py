"""Options under which SUMO's vehicles pay little or no heed to the signals."""

from sumo_invcdf.scenario.files.configuration import Configuration


def cause_of_no_effect(configuration: Configuration) -> str | None:
    """Why no plan can change anything, with the remedy."""
    if configuration.is_on("tls.all-off"):
        return "the option tls.all-off switches every signal off; remove it"
    if _lacks_junction_control(configuration) and not _has_penalty(configuration):
        return "signals have no effect under mesosim without meso-junction-control; set that option to true"
    return None


def weak_effect_warnings(configuration: Configuration) -> list[str]:
    if cause := cause_of_no_effect(configuration):
        return [f"All plans give the same result: {cause}."]
    if _lacks_junction_control(configuration):
        return [
            "Under mesosim without meso-junction-control, no vehicle stops at a red light: signals act only "
            "through meso-tls-penalty or meso-tls-flow-penalty. Set meso-junction-control to true."
        ]
    if configuration.is_on("mesosim") and configuration.is_on("meso-junction-control.limited"):
        return [
            "Under meso-junction-control.limited, signals act only where the road ahead is jammed, so plans "
            "hardly differ. Remove that option."
        ]
    return []


def _lacks_junction_control(configuration: Configuration) -> bool:
    """A type of road may switch it on for itself."""
    return (
        configuration.is_on("mesosim")
        and not configuration.is_on("meso-junction-control")
        and not _set_by_a_type(configuration, "junctionControl")
    )


def _has_penalty(configuration: Configuration) -> bool:
    values = (configuration.options.get(name, "0") for name in ("meso-tls-penalty", "meso-tls-flow-penalty"))
    return any(map(_is_set, values)) or _set_by_a_type(configuration, "tlsPenalty", "tlsFlowPenalty")


def _set_by_a_type(configuration: Configuration, *attributes: str) -> bool:
    types = configuration.find(("meso",), "net-file", "additional-files")
    return any(_is_set(element.get(name, "0")) for element in types for name in attributes)


def _is_set(value: str) -> bool:
    return value.lower().strip("0.") not in ("", "false", "no", "off", "f", "-")
