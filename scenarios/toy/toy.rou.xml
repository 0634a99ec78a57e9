<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="car" length="5" minGap="2.5"/>
    <route id="eastbound" edges="W-1 1-2 2-3 3-4 4-E"/>
    <flow id="eastbound" type="car" route="eastbound" begin="61200" end="64800" period="exp(0.194444)" departLane="best" departSpeed="max"/>
    <route id="westbound" edges="E-4 4-3 3-2 2-1 1-W"/>
    <flow id="westbound" type="car" route="westbound" begin="61200" end="64800" period="exp(0.194444)" departLane="best" departSpeed="max"/>
    <route id="southbound1" edges="N1-1 1-S1"/>
    <flow id="southbound1" type="car" route="southbound1" begin="61200" end="64800" period="exp(0.0277778)" departLane="best" departSpeed="max"/>
    <route id="southbound2" edges="N2-2 2-S2"/>
    <flow id="southbound2" type="car" route="southbound2" begin="61200" end="64800" period="exp(0.166667)" departLane="best" departSpeed="max"/>
    <route id="northbound2" edges="S2-2 2-N2"/>
    <flow id="northbound2" type="car" route="northbound2" begin="61200" end="64800" period="exp(0.166667)" departLane="best" departSpeed="max"/>
    <route id="northbound3" edges="S3-3 3-N3"/>
    <flow id="northbound3" type="car" route="northbound3" begin="61200" end="64800" period="exp(0.0277778)" departLane="best" departSpeed="max"/>
    <route id="southbound4" edges="N4-4 4-S4"/>
    <flow id="southbound4" type="car" route="southbound4" begin="61200" end="64800" period="exp(0.0277778)" departLane="best" departSpeed="max"/>
</routes>
