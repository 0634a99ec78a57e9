<?xml version='1.0' encoding='UTF-8'?>
<additional>
  <!-- Validated for 17:00 to 17:06, measured from 17:02. -->
  <tlLogic id="1" type="static" programID="invcdf" offset="5">
    <phase duration="74" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="10" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="2" type="static" programID="invcdf" offset="9">
    <phase duration="41" state="GGrr"/>
    <phase duration="3" state="yyrr"/>
    <phase duration="43" state="rrGG"/>
    <phase duration="3" state="rryy"/>
  </tlLogic>
  <tlLogic id="3" type="static" programID="invcdf" offset="83">
    <phase duration="61" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="23" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="4" type="static" programID="invcdf" offset="78">
    <phase duration="71" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="13" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
</additional>
