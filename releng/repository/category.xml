<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.recoveryworkbench.feature">
    <category name="recoveryworkbench"/>
  </feature>
  <feature id="org.recoveryworkbench.jdt.feature">
    <category name="recoveryworkbench"/>
  </feature>
  <category-def name="recoveryworkbench" label="Recovery Workbench"/>

  <!-- Installed only where the user's Eclipse has no fitting version. -->
  <bundle id="bcprov"/>
  <bundle id="bcutil"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="org.tukaani.xz"/>
</site>
