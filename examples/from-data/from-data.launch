<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.recoveryworkbench.launch.install">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/from-data"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="4"/>
    </listAttribute>
    <stringAttribute key="org.recoveryworkbench.launch.device" value="from-data/device"/>
    <stringAttribute key="org.recoveryworkbench.launch.format" value="1"/>
    <stringAttribute key="org.recoveryworkbench.launch.package" value="from-data/package"/>
    <stringAttribute key="org.recoveryworkbench.launch.placement" value="data"/>
</launchConfiguration>
