<?xml version='1.0' encoding='UTF-8'?>
<additional>
  <!-- Validated for 17:00 to 17:10, measured from 17:00. -->
  <tlLogic id="1" type="static" programID="invcdf_1700" offset="0">
    <phase duration="67" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="17" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="1" type="static" programID="invcdf_1705" offset="0">
    <phase duration="63" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="21" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="2" type="static" programID="invcdf_1700" offset="0">
    <phase duration="40" state="GGrr"/>
    <phase duration="3" state="yyrr"/>
    <phase duration="44" state="rrGG"/>
    <phase duration="3" state="rryy"/>
  </tlLogic>
  <tlLogic id="2" type="static" programID="invcdf_1705" offset="0">
    <phase duration="37" state="GGrr"/>
    <phase duration="3" state="yyrr"/>
    <phase duration="47" state="rrGG"/>
    <phase duration="3" state="rryy"/>
  </tlLogic>
  <WAUT id="invcdf_1" refTime="0" startProg="invcdf_1700">
    <wautSwitch time="61540" to="invcdf_1705"/>
    <wautSwitch time="61806" to="0"/>
  </WAUT>
  <wautJunction wautID="invcdf_1" junctionID="1"/>
  <WAUT id="invcdf_2" refTime="0" startProg="invcdf_1700">
    <wautSwitch time="61513" to="invcdf_1705"/>
    <wautSwitch time="61830" to="0"/>
  </WAUT>
  <wautJunction wautID="invcdf_2" junctionID="2"/>
</additional>
