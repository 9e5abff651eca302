<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.recoveryworkbench.workbench.feature" label="Recovery Workbench IDE" version="0.1.0.qualifier"
    provider-name="Recovery Workbench">
  <description>The stand-alone workbench: Recovery Workbench with the Eclipse Platform that it was tested on.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>

  <!-- Generated from the Maven locations of recoveryworkbench.target. -->
  <includes id="org.recoveryworkbench.platform" version="0.0.0"/>
  <includes id="org.recoveryworkbench.jdt" version="0.0.0"/>
  <includes id="org.recoveryworkbench.p2" version="0.0.0"/>

  <includes id="org.recoveryworkbench.feature" version="0.0.0"/>
  <includes id="org.recoveryworkbench.jdt.feature" version="0.0.0"/>
  <plugin id="org.recoveryworkbench.starter" version="0.0.0"/>

  <!-- Plain jars that the target file wraps. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark-gfm-tables" version="0.0.0"/>
  <plugin id="org.w3c.xml.apis.ext" version="0.0.0"/>

  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
