"""The cdfs of Section 4."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

STYLES = {
    "unif-phi": {"label": "Unif-φ", "color": "tab:red", "linestyle": "--"},
    "invcdf-phi": {"label": "Invcdf-φ", "color": "black", "linestyle": "-"},
    "unif-m": {"label": "Unif-m", "color": "tab:blue", "linestyle": "-."},
    "invcdf-m": {"label": "Invcdf-m", "color": "tab:purple", "linestyle": ":"},
}

Curves = Sequence[tuple[str, Sequence[float]]]  # A method, and its values.


def draw_cdfs(
    panels: Mapping[str, Curves], x_label: str, path: Path, *, columns: int = 3, log: bool = False
) -> None:
    columns = min(columns, len(panels))
    rows = -(-len(panels) // columns)
    figure = Figure(figsize=(4.4 * columns, 3.3 * rows), layout="constrained")
    for number, (title, curves) in enumerate(panels.items(), 1):
        axes = figure.add_subplot(rows, columns, number)
        lines = {
            STYLES[method]["label"]: axes.ecdf(values, **STYLES[method])
            for method, values in curves
            if len(values)
        }
        axes.set(
            title=title, xlabel=x_label, ylabel="Share of observations", xscale="log" if log else "linear"
        )
        axes.tick_params(which="minor", labelbottom=False)
        if log:
            axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axes.xaxis.set_major_formatter("{x:g}")
        axes.legend(lines.values(), lines, fontsize="small")
    figure.savefig(path, dpi=80)
