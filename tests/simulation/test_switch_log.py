"""The lights that SUMO logs."""

from sumo_invcdf.simulation.switch_log import read_switches, switch_request_xml
from tests.support.corridor import logic, run_tool, write_scenario


def test_names_that_sumo_does_not_escape_are_read(tmp_path):
    program = logic("A", program="a&amp;&quot;b", extras={0: 'name="x &amp; &lt;&quot;y&#10;z"'})
    scenario = write_scenario(tmp_path, additional=program, options='<end value="30"/>')
    (tmp_path / "log.add.xml").write_bytes(switch_request_xml(["A"]))
    run_tool("sumo", "-c", scenario, "-a", "city.add.xml,log.add.xml", cwd=tmp_path)
    assert read_switches(tmp_path) == {"A": [(0, "rGGG", 'x & <"y\nz'), (20, "ryyy", ""), (23, "Grrr", "")]}
