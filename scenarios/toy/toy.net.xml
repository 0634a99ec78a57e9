<?xml version='1.0' encoding='UTF-8'?>
<net xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">
    <location netOffset="0.00,150.00" convBoundary="0.00,0.00,750.00,300.00" origBoundary="0.00,-150.00,750.00,150.00" projParameter="!"/>
    <edge id=":1_0" function="internal">
        <lane id=":1_0_0" index="0" speed="13.89" length="14.40" shape="148.40,157.20 148.40,142.80"/>
    </edge>
    <edge id=":1_1" function="internal">
        <lane id=":1_1_0" index="0" speed="13.89" length="11.20" shape="154.00,151.60 142.80,151.60"/>
    </edge>
    <edge id=":1_2" function="internal">
        <lane id=":1_2_0" index="0" speed="13.89" length="11.20" shape="142.80,148.40 154.00,148.40"/>
    </edge>
    <edge id=":2_0" function="internal">
        <lane id=":2_0_0" index="0" speed="13.89" length="14.40" shape="298.40,157.20 298.40,142.80"/>
    </edge>
    <edge id=":2_1" function="internal">
        <lane id=":2_1_0" index="0" speed="13.89" length="14.40" shape="307.20,151.60 292.80,151.60"/>
    </edge>
    <edge id=":2_2" function="internal">
        <lane id=":2_2_0" index="0" speed="13.89" length="14.40" shape="301.60,142.80 301.60,157.20"/>
    </edge>
    <edge id=":2_3" function="internal">
        <lane id=":2_3_0" index="0" speed="13.89" length="14.40" shape="292.80,148.40 307.20,148.40"/>
    </edge>
    <edge id=":3_0" function="internal">
        <lane id=":3_0_0" index="0" speed="13.89" length="11.20" shape="457.20,151.60 446.00,151.60"/>
    </edge>
    <edge id=":3_1" function="internal">
        <lane id=":3_1_0" index="0" speed="13.89" length="14.40" shape="451.60,142.80 451.60,157.20"/>
    </edge>
    <edge id=":3_2" function="internal">
        <lane id=":3_2_0" index="0" speed="13.89" length="11.20" shape="446.00,148.40 457.20,148.40"/>
    </edge>
    <edge id=":4_0" function="internal">
        <lane id=":4_0_0" index="0" speed="13.89" length="14.40" shape="598.40,157.20 598.40,142.80"/>
    </edge>
    <edge id=":4_1" function="internal">
        <lane id=":4_1_0" index="0" speed="13.89" length="11.20" shape="604.00,151.60 592.80,151.60"/>
    </edge>
    <edge id=":4_2" function="internal">
        <lane id=":4_2_0" index="0" speed="13.89" length="11.20" shape="592.80,148.40 604.00,148.40"/>
    </edge>
    <edge id="1-2" from="1" to="2" name="Main Street" priority="-1" length="150.00">
        <lane id="1-2_0" index="0" speed="13.89" length="150.00" shape="154.00,148.40 292.80,148.40"/>
    </edge>
    <edge id="1-S1" from="1" to="S1" name="First Street" priority="-1" length="150.00">
        <lane id="1-S1_0" index="0" speed="13.89" length="150.00" shape="148.40,142.80 148.40,0.00"/>
    </edge>
    <edge id="1-W" from="1" to="W" name="Main Street" priority="-1" length="150.00">
        <lane id="1-W_0" index="0" speed="13.89" length="150.00" shape="142.80,151.60 0.00,151.60"/>
    </edge>
    <edge id="2-1" from="2" to="1" name="Main Street" priority="-1" length="150.00">
        <lane id="2-1_0" index="0" speed="13.89" length="150.00" shape="292.80,151.60 154.00,151.60"/>
    </edge>
    <edge id="2-3" from="2" to="3" name="Main Street" priority="-1" length="150.00">
        <lane id="2-3_0" index="0" speed="13.89" length="150.00" shape="307.20,148.40 446.00,148.40"/>
    </edge>
    <edge id="2-N2" from="2" to="N2" name="Second Street" priority="-1" length="150.00">
        <lane id="2-N2_0" index="0" speed="13.89" length="150.00" shape="301.60,157.20 301.60,300.00"/>
    </edge>
    <edge id="2-S2" from="2" to="S2" name="Second Street" priority="-1" length="150.00">
        <lane id="2-S2_0" index="0" speed="13.89" length="150.00" shape="298.40,142.80 298.40,0.00"/>
    </edge>
    <edge id="3-2" from="3" to="2" name="Main Street" priority="-1" length="150.00">
        <lane id="3-2_0" index="0" speed="13.89" length="150.00" shape="446.00,151.60 307.20,151.60"/>
    </edge>
    <edge id="3-4" from="3" to="4" name="Main Street" priority="-1" length="150.00">
        <lane id="3-4_0" index="0" speed="13.89" length="150.00" shape="457.20,148.40 592.80,148.40"/>
    </edge>
    <edge id="3-N3" from="3" to="N3" name="Third Street" priority="-1" length="150.00">
        <lane id="3-N3_0" index="0" speed="13.89" length="150.00" shape="451.60,157.20 451.60,300.00"/>
    </edge>
    <edge id="4-3" from="4" to="3" name="Main Street" priority="-1" length="150.00">
        <lane id="4-3_0" index="0" speed="13.89" length="150.00" shape="592.80,151.60 457.20,151.60"/>
    </edge>
    <edge id="4-E" from="4" to="E" name="Main Street" priority="-1" length="150.00">
        <lane id="4-E_0" index="0" speed="13.89" length="150.00" shape="604.00,148.40 750.00,148.40"/>
    </edge>
    <edge id="4-S4" from="4" to="S4" name="Fourth Street" priority="-1" length="150.00">
        <lane id="4-S4_0" index="0" speed="13.89" length="150.00" shape="598.40,142.80 598.40,0.00"/>
    </edge>
    <edge id="E-4" from="E" to="4" name="Main Street" priority="-1" length="150.00">
        <lane id="E-4_0" index="0" speed="13.89" length="150.00" shape="750.00,151.60 604.00,151.60"/>
    </edge>
    <edge id="N1-1" from="N1" to="1" name="First Street" priority="-1" length="150.00">
        <lane id="N1-1_0" index="0" speed="13.89" length="150.00" shape="148.40,300.00 148.40,157.20"/>
    </edge>
    <edge id="N2-2" from="N2" to="2" name="Second Street" priority="-1" length="150.00">
        <lane id="N2-2_0" index="0" speed="13.89" length="150.00" shape="298.40,300.00 298.40,157.20"/>
    </edge>
    <edge id="N4-4" from="N4" to="4" name="Fourth Street" priority="-1" length="150.00">
        <lane id="N4-4_0" index="0" speed="13.89" length="150.00" shape="598.40,300.00 598.40,157.20"/>
    </edge>
    <edge id="S2-2" from="S2" to="2" name="Second Street" priority="-1" length="150.00">
        <lane id="S2-2_0" index="0" speed="13.89" length="150.00" shape="301.60,0.00 301.60,142.80"/>
    </edge>
    <edge id="S3-3" from="S3" to="3" name="Third Street" priority="-1" length="150.00">
        <lane id="S3-3_0" index="0" speed="13.89" length="150.00" shape="451.60,0.00 451.60,142.80"/>
    </edge>
    <edge id="W-1" from="W" to="1" name="Main Street" priority="-1" length="150.00">
        <lane id="W-1_0" index="0" speed="13.89" length="150.00" shape="0.00,148.40 142.80,148.40"/>
    </edge>
    <tlLogic id="1" type="static" programID="0" offset="0">
        <phase duration="42" state="GGr"/>
        <phase duration="3" state="yyr"/>
        <phase duration="42" state="rrG"/>
        <phase duration="3" state="rry"/>
    </tlLogic>
    <tlLogic id="2" type="static" programID="0" offset="0">
        <phase duration="42" state="GGrr"/>
        <phase duration="3" state="yyrr"/>
        <phase duration="42" state="rrGG"/>
        <phase duration="3" state="rryy"/>
    </tlLogic>
    <tlLogic id="3" type="static" programID="0" offset="0">
        <phase duration="42" state="GGr"/>
        <phase duration="3" state="yyr"/>
        <phase duration="42" state="rrG"/>
        <phase duration="3" state="rry"/>
    </tlLogic>
    <tlLogic id="4" type="static" programID="0" offset="0">
        <phase duration="42" state="GGr"/>
        <phase duration="3" state="yyr"/>
        <phase duration="42" state="rrG"/>
        <phase duration="3" state="rry"/>
    </tlLogic>
    <junction id="1" type="traffic_light" x="150.00" y="150.00" incLanes="N1-1_0 2-1_0 W-1_0" intLanes=":1_0_0 :1_1_0 :1_2_0" shape="146.80,157.20 150.00,157.20 150.44,154.98 151.00,154.20 151.78,153.64 152.78,153.31 154.00,153.20 154.00,146.80 151.78,146.36 151.00,145.80 150.44,145.02 150.11,144.02 150.00,142.80 146.80,142.80 146.36,145.02 145.80,145.80 145.02,146.36 144.02,146.69 142.80,146.80 142.80,153.20 145.02,153.64 145.80,154.20 146.36,154.98 146.69,155.98">
        <request index="0" response="110" foes="110" cont="0"/>
        <request index="1" response="000" foes="001" cont="0"/>
        <request index="2" response="000" foes="001" cont="0"/>
    </junction>
    <junction id="2" type="traffic_light" x="300.00" y="150.00" incLanes="N2-2_0 3-2_0 S2-2_0 1-2_0" intLanes=":2_0_0 :2_1_0 :2_2_0 :2_3_0" shape="296.80,157.20 303.20,157.20 303.64,154.98 304.20,154.20 304.98,153.64 305.98,153.31 307.20,153.20 307.20,146.80 304.98,146.36 304.20,145.80 303.64,145.02 303.31,144.02 303.20,142.80 296.80,142.80 296.36,145.02 295.80,145.80 295.02,146.36 294.02,146.69 292.80,146.80 292.80,153.20 295.02,153.64 295.80,154.20 296.36,154.98 296.69,155.98">
        <request index="0" response="0000" foes="1010" cont="0"/>
        <request index="1" response="0101" foes="0101" cont="0"/>
        <request index="2" response="0000" foes="1010" cont="0"/>
        <request index="3" response="0101" foes="0101" cont="0"/>
    </junction>
    <junction id="3" type="traffic_light" x="450.00" y="150.00" incLanes="4-3_0 S3-3_0 2-3_0" intLanes=":3_0_0 :3_1_0 :3_2_0" shape="450.00,157.20 453.20,157.20 453.64,154.98 454.20,154.20 454.98,153.64 455.98,153.31 457.20,153.20 457.20,146.80 454.98,146.36 454.20,145.80 453.64,145.02 453.31,144.02 453.20,142.80 450.00,142.80 449.56,145.02 449.00,145.80 448.22,146.36 447.22,146.69 446.00,146.80 446.00,153.20 448.22,153.64 449.00,154.20 449.56,154.98 449.89,155.98">
        <request index="0" response="000" foes="010" cont="0"/>
        <request index="1" response="101" foes="101" cont="0"/>
        <request index="2" response="000" foes="010" cont="0"/>
    </junction>
    <junction id="4" type="traffic_light" x="600.00" y="150.00" incLanes="N4-4_0 E-4_0 3-4_0" intLanes=":4_0_0 :4_1_0 :4_2_0" shape="596.80,157.20 600.00,157.20 600.44,154.98 601.00,154.20 601.78,153.64 602.78,153.31 604.00,153.20 604.00,146.80 601.78,146.36 601.00,145.80 600.44,145.02 600.11,144.02 600.00,142.80 596.80,142.80 596.36,145.02 595.80,145.80 595.02,146.36 594.02,146.69 592.80,146.80 592.80,153.20 595.02,153.64 595.80,154.20 596.36,154.98 596.69,155.98">
        <request index="0" response="110" foes="110" cont="0"/>
        <request index="1" response="000" foes="001" cont="0"/>
        <request index="2" response="000" foes="001" cont="0"/>
    </junction>
    <junction id="E" type="dead_end" x="750.00" y="150.00" incLanes="4-E_0" intLanes="" shape="750.00,150.00 750.00,146.80 750.00,150.00"/>
    <junction id="N1" type="dead_end" x="150.00" y="300.00" incLanes="" intLanes="" shape="150.00,300.00 146.80,300.00"/>
    <junction id="N2" type="dead_end" x="300.00" y="300.00" incLanes="2-N2_0" intLanes="" shape="300.00,300.00 303.20,300.00 300.00,300.00"/>
    <junction id="N3" type="dead_end" x="450.00" y="300.00" incLanes="3-N3_0" intLanes="" shape="453.20,300.00 450.00,300.00"/>
    <junction id="N4" type="dead_end" x="600.00" y="300.00" incLanes="" intLanes="" shape="600.00,300.00 596.80,300.00"/>
    <junction id="S1" type="dead_end" x="150.00" y="0.00" incLanes="1-S1_0" intLanes="" shape="146.80,0.00 150.00,0.00"/>
    <junction id="S2" type="dead_end" x="300.00" y="0.00" incLanes="2-S2_0" intLanes="" shape="300.00,0.00 296.80,0.00 300.00,0.00"/>
    <junction id="S3" type="dead_end" x="450.00" y="0.00" incLanes="" intLanes="" shape="450.00,0.00 453.20,0.00"/>
    <junction id="S4" type="dead_end" x="600.00" y="0.00" incLanes="4-S4_0" intLanes="" shape="596.80,0.00 600.00,0.00"/>
    <junction id="W" type="dead_end" x="0.00" y="150.00" incLanes="1-W_0" intLanes="" shape="0.00,150.00 0.00,153.20 0.00,150.00"/>
    <connection from="1-2" to="2-3" fromLane="0" toLane="0" via=":2_3_0" tl="2" linkIndex="0" dir="s" state="o"/>
    <connection from="2-1" to="1-W" fromLane="0" toLane="0" via=":1_1_0" tl="1" linkIndex="1" dir="s" state="O"/>
    <connection from="2-3" to="3-4" fromLane="0" toLane="0" via=":3_2_0" tl="3" linkIndex="0" dir="s" state="O"/>
    <connection from="3-2" to="2-1" fromLane="0" toLane="0" via=":2_1_0" tl="2" linkIndex="1" dir="s" state="o"/>
    <connection from="3-4" to="4-E" fromLane="0" toLane="0" via=":4_2_0" tl="4" linkIndex="0" dir="s" state="O"/>
    <connection from="4-3" to="3-2" fromLane="0" toLane="0" via=":3_0_0" tl="3" linkIndex="1" dir="s" state="O"/>
    <connection from="E-4" to="4-3" fromLane="0" toLane="0" via=":4_1_0" tl="4" linkIndex="1" dir="s" state="O"/>
    <connection from="N1-1" to="1-S1" fromLane="0" toLane="0" via=":1_0_0" tl="1" linkIndex="2" dir="s" state="o"/>
    <connection from="N2-2" to="2-S2" fromLane="0" toLane="0" via=":2_0_0" tl="2" linkIndex="2" dir="s" state="O"/>
    <connection from="N4-4" to="4-S4" fromLane="0" toLane="0" via=":4_0_0" tl="4" linkIndex="2" dir="s" state="o"/>
    <connection from="S2-2" to="2-N2" fromLane="0" toLane="0" via=":2_2_0" tl="2" linkIndex="3" dir="s" state="O"/>
    <connection from="S3-3" to="3-N3" fromLane="0" toLane="0" via=":3_1_0" tl="3" linkIndex="2" dir="s" state="o"/>
    <connection from="W-1" to="1-2" fromLane="0" toLane="0" via=":1_2_0" tl="1" linkIndex="0" dir="s" state="O"/>
    <connection from=":1_0" to="1-S1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_1" to="1-W" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_2" to="1-2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_0" to="2-S2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_1" to="2-1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_2" to="2-N2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_3" to="2-3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_0" to="3-2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_1" to="3-N3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_2" to="3-4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_0" to="4-S4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_1" to="4-3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_2" to="4-E" fromLane="0" toLane="0" dir="s" state="M"/>
</net>
