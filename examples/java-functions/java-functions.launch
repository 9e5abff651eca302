<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.recoveryworkbench.launch.install">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/java-functions"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="4"/>
    </listAttribute>
    <stringAttribute key="org.recoveryworkbench.launch.device" value="java-functions/device"/>
    <stringAttribute key="org.recoveryworkbench.launch.format" value="1"/>
    <stringAttribute key="org.recoveryworkbench.launch.functionProjects" value="java-functions"/>
    <stringAttribute key="org.recoveryworkbench.launch.package" value="java-functions/package"/>
</launchConfiguration>
