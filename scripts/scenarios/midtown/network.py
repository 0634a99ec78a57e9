"""The grid, its signals and their programs as netconvert's plain XML."""

from lxml import etree

from scripts.scenarios.files import add
from scripts.scenarios.midtown.grid import BLOCKS, CORNERS, Block, Movement
from scripts.scenarios.midtown.plan import Program
from scripts.scenarios.midtown.signals import Signal, lane_count
from scripts.scenarios.midtown.streets import SPEED_M_PER_S


def plain_network(
    protected: dict[Block, Movement], programs: dict[Signal, Program]
) -> dict[str, etree._Element]:
    nodes, edges, connections, logics = map(etree.Element, ("nodes", "edges", "connections", "tlLogics"))
    for corner in CORNERS:
        kind = "traffic_light" if corner.has_signal else "dead_end"
        add(nodes, "node", id=corner.id, x=corner.x, y=corner.y, type=kind)
    for block in BLOCKS:
        add(
            edges,
            "edge",
            id=block.id,
            from_=block.start.id,
            to=block.end.id,
            name=block.street_name,
            numLanes=lane_count(block, protected),
            speed=SPEED_M_PER_S,
            spreadType="right" if block.road.is_two_way else "center",
        )
    for signal, program in programs.items():
        logic = add(
            logics, "tlLogic", id=signal.corner.id, type="static", programID=0, offset=program.offset_s
        )
        for duration_s, state in program.phases:
            add(logic, "phase", duration=duration_s, state=state)
        for index, link in enumerate(signal.links):
            lanes = {
                "from": link.movement.approach.id,
                "to": link.movement.exit.id,
                "fromLane": link.from_lane,
                "toLane": link.to_lane,
            }
            add(connections, "connection", **lanes)
            add(logics, "connection", **lanes, tl=signal.corner.id, linkIndex=index)
    return {"node": nodes, "edge": edges, "connection": connections, "tllogic": logics}
