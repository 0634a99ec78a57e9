<?xml version='1.0' encoding='UTF-8'?>
<additional>
  <!-- Validated for 17:00 to 17:06, measured from 17:02. -->
  <tlLogic id="1" type="static" programID="invcdf" offset="0">
    <phase duration="57" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="27" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="2" type="static" programID="invcdf" offset="0">
    <phase duration="46" state="GGrr"/>
    <phase duration="3" state="yyrr"/>
    <phase duration="38" state="rrGG"/>
    <phase duration="3" state="rryy"/>
  </tlLogic>
  <tlLogic id="3" type="static" programID="invcdf" offset="0">
    <phase duration="69" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="15" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
  <tlLogic id="4" type="static" programID="invcdf" offset="0">
    <phase duration="68" state="GGr"/>
    <phase duration="3" state="yyr"/>
    <phase duration="16" state="rrG"/>
    <phase duration="3" state="rry"/>
  </tlLogic>
</additional>
