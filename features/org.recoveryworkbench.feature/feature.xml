<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.recoveryworkbench.feature" label="Recovery Workbench" version="0.1.0.qualifier"
    provider-name="Recovery Workbench">
  <description>Editors, a simulated recovery and a debugger for Android update packages.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>

  <plugin id="org.recoveryworkbench.core" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.language" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.edify" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.fstab" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.storage" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.ota" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.engine" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.launch" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.launch.ui" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.editors" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.ui" version="0.0.0"/>

  <!-- What an Eclipse Platform lacks. Xtext comes from the same repository, as a requirement of the
       bundles above: it is a singleton, and pinning it here would clash with a newer one. -->
  <plugin id="bcpkix" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
  <plugin id="com.google.inject" version="0.0.0"/>
  <plugin id="com.google.protobuf" version="0.0.0"/>
  <plugin id="org.antlr.runtime" version="0.0.0"/>
  <plugin id="org.aopalliance" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.log4j" version="0.0.0"/>
  <plugin id="org.brotli.dec" version="0.0.0"/>
  <plugin id="org.eclipse.lsp4j" version="0.0.0"/>
  <plugin id="org.eclipse.lsp4j.jsonrpc" version="0.0.0"/>
</feature>
