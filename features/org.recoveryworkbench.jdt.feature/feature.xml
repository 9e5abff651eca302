<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.recoveryworkbench.jdt.feature" label="Recovery Workbench for Java" version="0.1.0.qualifier"
    provider-name="Recovery Workbench">
  <description>Write vendor functions of the updater in a Java project. Needs the Java development tools.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>

  <requires>
    <import feature="org.recoveryworkbench.feature" version="0.1.0" match="equivalent"/>
  </requires>

  <plugin id="org.recoveryworkbench.jdt" version="0.0.0"/>
</feature>
