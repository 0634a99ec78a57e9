import pytest

from tests.support.corridor import write_scenario


@pytest.fixture
def scenario(tmp_path):
    return write_scenario(tmp_path / "city")


@pytest.fixture
def run(tmp_path):
    return tmp_path / "run"
