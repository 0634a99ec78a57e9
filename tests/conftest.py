import os

import pytest

from tests.support.corridor import write_scenario

# Tests run side by side, where the idle threads of linear algebra would only take each other's cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture
def scenario(tmp_path):
    return write_scenario(tmp_path / "city")


@pytest.fixture
def run(tmp_path):
    return tmp_path / "run"
