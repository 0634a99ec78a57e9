"""From errors and signals to a short message and an exit status."""

import logging
import signal
import sys
import traceback
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from sumo_invcdf.errors import InputError, RunError

if TYPE_CHECKING:
    from sumo_invcdf.cli.screen import Screen

FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130
_STOP_SIGNALS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)
]


def _interrupt(*_: object) -> None:
    """Stop once, and let nothing interrupt the cleaning up."""
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)
    raise KeyboardInterrupt


def _is_set(context: typer.Context, flag: str) -> bool:
    """Before the command or after it."""
    return context.params[flag] or context.find_root().params[flag]


@contextmanager
def exit_status(context: typer.Context, run_folder: str | None = None) -> Iterator["Screen"]:
    for number in _STOP_SIGNALS:
        # nohup asks us to outlive the terminal.
        if number.name != "SIGHUP" or signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _interrupt)
    if _is_set(context, "verbose"):
        logging.basicConfig(format="%(asctime)s %(name)s: %(message)s")
        logging.getLogger("sumo_invcdf").setLevel(logging.DEBUG)
    # joblib remarks on the results that nobody waited for after an interrupt.
    warnings.filterwarnings("ignore", module="joblib")
    try:
        from sumo_invcdf.cli.screen import Screen

        with closing(Screen(as_json=context.params.get("json", False))) as screen:
            yield screen
    except (Exception, KeyboardInterrupt) as error:
        if _is_set(context, "debug"):
            traceback.print_exc()
        message, status = _explain(error, run_folder)
        print(message, file=sys.stderr)
        raise typer.Exit(status) from error


def _explain(error: BaseException, run_folder: str | None) -> tuple[str, int]:
    resumable = run_folder and Path(run_folder, "journal.jsonl").exists()
    go_on = f" Go on with 'sumo-invcdf resume {run_folder}'." if resumable else ""
    match error:
        case KeyboardInterrupt():
            candidate = Path(run_folder or "", "candidate.add.xml")
            best = (
                f" The best plan so far is {candidate}; it is not validated."
                if resumable and candidate.exists()
                else ""
            )
            return f"Interrupted.{best}{go_on}", INTERRUPTED
        case InputError():
            return f"Error: {error}", BAD_INPUT
        case RunError():
            return f"Error: {error}", FAILED
        case OSError():
            where = error.filename or run_folder
            return (
                f"Error: {error.strerror or error}{f' ({where})' if where else ''}. Mend that.{go_on}",
                FAILED,
            )
    return f"Error: unexpected {error!r}. This is a bug: please report it with the output of --debug.", FAILED
