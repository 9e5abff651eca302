<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.recoveryworkbench.launch.install">
    <stringAttribute key="org.recoveryworkbench.launch.battery" value="42"/>
    <stringAttribute key="org.recoveryworkbench.launch.bootReason" value="cold"/>
    <stringAttribute key="org.recoveryworkbench.launch.charging" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.compatible" value="false"/>
    <stringAttribute key="org.recoveryworkbench.launch.device" value="bench/device"/>
    <stringAttribute key="org.recoveryworkbench.launch.format" value="1"/>
    <stringAttribute key="org.recoveryworkbench.launch.fullCache" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.functionExtensions" value="org.recoveryworkbench.ui.tests.shouting"/>
    <stringAttribute key="org.recoveryworkbench.launch.holdVolumeDown" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.holdVolumeUp" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.interactive" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.ioErrorPartition" value="boot"/>
    <stringAttribute key="org.recoveryworkbench.launch.ioErrorTimes" value="2"/>
    <stringAttribute key="org.recoveryworkbench.launch.keepChanges" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.newSlotFails" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.package" value="bench/package"/>
    <stringAttribute key="org.recoveryworkbench.launch.placement" value="cache"/>
    <stringAttribute key="org.recoveryworkbench.launch.powerCutAt" value="7"/>
    <stringAttribute key="org.recoveryworkbench.launch.powerReturns" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.rebootMode" value="forced-reset"/>
    <stringAttribute key="org.recoveryworkbench.launch.recoveryArguments" value="--locale=fr_FR&#10;--show_text"/>
    <stringAttribute key="org.recoveryworkbench.launch.sideloadPort" value="5599"/>
    <stringAttribute key="org.recoveryworkbench.launch.suspendAtStart" value="true"/>
    <stringAttribute key="org.recoveryworkbench.launch.suspendAtWrite" value="3"/>
    <stringAttribute key="org.recoveryworkbench.launch.suspendOnAbort" value="false"/>
    <stringAttribute key="org.recoveryworkbench.launch.sweepSample" value="10"/>
    <stringAttribute key="org.recoveryworkbench.launch.sweepSeed" value="5"/>
    <stringAttribute key="org.recoveryworkbench.launch.updater" value="10-custom"/>
    <stringAttribute key="org.recoveryworkbench.launch.verify" value="false"/>
</launchConfiguration>
