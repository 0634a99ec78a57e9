<?xml version='1.0' encoding='UTF-8'?>
<additional>
  <!-- Validated for 17:00 to 17:06, measured from 17:02. -->
  <tlLogic id="1" type="static" programID="invcdf" offset="64">
    <phase duration="50" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="10" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="2" type="static" programID="invcdf" offset="65">
    <phase duration="33" state="GGrr"/>
    <phase duration="3" state="yyrr"/>
    <phase duration="27" state="rrGG"/>
    <phase duration="3" state="rryy"/>
  </tlLogic>
  <tlLogic id="3" type="static" programID="invcdf" offset="2">
    <phase duration="52" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="8" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="4" type="static" programID="invcdf" offset="20">
    <phase duration="51" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="9" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
</additional>
