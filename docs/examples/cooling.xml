<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up emergency cooling system. Its figures are not those of any plant. -->
<opsa-mef>
  <define-fault-tree name="Cooling">
    <define-gate name="NoCooling">
      <label>Emergency cooling fails on demand</label>
      <or>
        <gate name="NoSignal"/>
        <gate name="NoFlow"/>
        <basic-event name="TankEmpty"/>
      </or>
    </define-gate>
    <define-gate name="NoSignal">
      <label>Two of three temperature switches fail</label>
      <atleast min="2">
        <basic-event name="TS-1"/>
        <basic-event name="TS-2"/>
        <basic-event name="TS-3"/>
      </atleast>
    </define-gate>
    <define-gate name="NoFlow">
      <label>Neither train delivers</label>
      <and>
        <gate name="TrainA"/>
        <gate name="TrainB"/>
      </and>
    </define-gate>
    <define-gate name="TrainA">
      <or>
        <basic-event name="PumpA"/>
        <basic-event name="ValveA"/>
      </or>
    </define-gate>
    <define-gate name="TrainB">
      <or>
        <basic-event name="PumpB"/>
        <basic-event name="ValveB"/>
        <house-event name="TrainBOutOfService"/>
      </or>
    </define-gate>
    <define-house-event name="TrainBOutOfService"><constant value="false"/></define-house-event>

    <define-CCF-group name="Switches" model="MGL">
      <members>
        <basic-event name="TS-1"/>
        <basic-event name="TS-2"/>
        <basic-event name="TS-3"/>
      </members>
      <distribution>
        <periodic-test><parameter name="SwitchRate"/><parameter name="HalfYear"/><parameter name="HalfYear"/><system-mission-time/></periodic-test>
      </distribution>
      <factors>
        <factor level="2"><float value="0.1"/></factor>
        <factor level="3"><float value="0.3"/></factor>
      </factors>
    </define-CCF-group>
    <define-CCF-group name="Pumps" model="beta-factor">
      <members>
        <basic-event name="PumpA"/>
        <basic-event name="PumpB"/>
      </members>
      <distribution>
        <periodic-test><parameter name="PumpRate"/><parameter name="HalfYear"/><parameter name="HalfYear"/><system-mission-time/></periodic-test>
      </distribution>
      <factor level="2"><float value="0.05"/></factor>
    </define-CCF-group>
    <define-CCF-group name="Valves" model="beta-factor">
      <members>
        <basic-event name="ValveA"/>
        <basic-event name="ValveB"/>
      </members>
      <distribution>
        <periodic-test><parameter name="ValveRate"/><parameter name="HalfYear"/><parameter name="HalfYear"/><system-mission-time/></periodic-test>
      </distribution>
      <factor level="2"><float value="0.1"/></factor>
    </define-CCF-group>
  </define-fault-tree>

  <model-data>
    <define-basic-event name="TankEmpty">
      <label>The tank has drained, and is not yet refilled</label>
      <GLM><float value="0"/><float value="2e-6"/><float value="0.05"/><system-mission-time/></GLM>
    </define-basic-event>
    <define-parameter name="SwitchRate" unit="hours-1"><float value="8e-7"/></define-parameter>
    <define-parameter name="PumpRate" unit="hours-1"><float value="9e-6"/></define-parameter>
    <define-parameter name="ValveRate" unit="hours-1"><float value="1e-6"/></define-parameter>
    <define-parameter name="HalfYear" unit="hours"><float value="4380"/></define-parameter>
  </model-data>
</opsa-mef>
