"""Reading the TOML files that people write: constraints and batches."""

import codecs
import tomllib
from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from sumo_invcdf import defaults
from sumo_invcdf.errors import InputError
from sumo_invcdf.runs.settings import Names, Positive, Settings, describe_invalid
from sumo_invcdf.signals.constraints import Constraints, PhaseLimit


def read_toml(path: Path) -> dict[str, Any]:
    try:
        data = path.read_bytes()
        is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return tomllib.loads(data.decode("utf-16" if is_utf16 else "utf-8-sig"))
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from error
    except UnicodeDecodeError as error:
        raise InputError(f"{path} is not UTF-8 text. Save it as UTF-8.") from error
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            f"{path} is not valid TOML: {error}. Put text in quotes, and Windows paths in single quotes."
        ) from error


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, allow_inf_nan=False)


class _PhaseTable(_Table):
    signal: str
    index: int
    locked: bool = False
    min: Annotated[float, Field(ge=0)] = 0.0
    max: Positive = float("inf")


class _ConstraintsFile(_Table):
    min_green: Positive | None = None
    signals: Names = ()
    skip: Names = ()
    phase: tuple[_PhaseTable, ...] = ()


def constraints_of(settings: Settings) -> Constraints:
    """The constraints file, if any, with the options on top."""
    try:
        file = _ConstraintsFile(**(read_toml(Path(settings.constraints)) if settings.constraints else {}))
    except ValidationError as error:
        raise InputError(f"{settings.constraints}: {describe_invalid(error)}") from error
    phases = {}
    for table in file.phase:
        if (table.signal, table.index) in phases:
            raise InputError(
                f"{settings.constraints} names phase {table.index} of signal '{table.signal}' twice."
            )
        phases[table.signal, table.index] = PhaseLimit(table.locked, table.min, table.max)
    return Constraints(
        min_green_s=settings.min_green or file.min_green or defaults.MIN_GREEN_S,
        only=settings.signals or file.signals,
        skip=settings.skip + file.skip,
        phases=phases,
    )
