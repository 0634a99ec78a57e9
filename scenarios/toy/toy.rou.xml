<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="car" length="5" minGap="2.5"/>
    <flow id="eastbound" type="car" begin="61200" end="64800" period="exp(0.194444)" departLane="best" departSpeed="max">
        <route edges="W-1 1-2 2-3 3-4 4-E"/>
    </flow>
    <flow id="westbound" type="car" begin="61200" end="64800" period="exp(0.194444)" departLane="best" departSpeed="max">
        <route edges="E-4 4-3 3-2 2-1 1-W"/>
    </flow>
    <flow id="southbound1" type="car" begin="61200" end="64800" period="exp(0.0277778)" departLane="best" departSpeed="max">
        <route edges="N1-1 1-S1"/>
    </flow>
    <flow id="southbound2" type="car" begin="61200" end="64800" period="exp(0.166667)" departLane="best" departSpeed="max">
        <route edges="N2-2 2-S2"/>
    </flow>
    <flow id="northbound2" type="car" begin="61200" end="64800" period="exp(0.166667)" departLane="best" departSpeed="max">
        <route edges="S2-2 2-N2"/>
    </flow>
    <flow id="northbound3" type="car" begin="61200" end="64800" period="exp(0.0277778)" departLane="best" departSpeed="max">
        <route edges="S3-3 3-N3"/>
    </flow>
    <flow id="southbound4" type="car" begin="61200" end="64800" period="exp(0.0277778)" departLane="best" departSpeed="max">
        <route edges="N4-4 4-S4"/>
    </flow>
</routes>
