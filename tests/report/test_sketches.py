"""The drawings of a stage."""

import re
from types import SimpleNamespace

import numpy as np

from sumo_invcdf.report.figures.sketches import SIZE, Sketcher


def test_the_distant_junctions_of_one_controller_are_both_large_enough_to_read():
    movements = [
        SimpleNamespace(turn="s", links=(link,), sketch_m=tuple((x + step, y) for step in (0, 14, 26, 40)))
        for link, (x, y) in enumerate([(0, 0), (500, 300)])
    ]
    sketcher = Sketcher(movements, [])
    first, second = (
        np.array(re.findall(r"([\d.]+),([\d.]+)", sketcher.paths(state)["protected"]), dtype=float)
        for state in ("Gr", "rG")
    )
    assert np.ptp(first[:, 0]) > SIZE / 3 < np.ptp(second[:, 0])
    assert first[:, 0].max() < second[:, 0].min() < SIZE
    assert first[0, 1] > second[0, 1]
