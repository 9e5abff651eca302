<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.jdt.core.classpathContainerInitializer">
    <classpathContainerInitializer id="org.recoveryworkbench.jdt.API"
        class="org.recoveryworkbench.jdt.internal.ApiContainer"/>
  </extension>
  <extension point="org.eclipse.jdt.ui.classpathContainerPage">
    <classpathContainerPage id="org.recoveryworkbench.jdt.API" name="Recovery Workbench Vendor API"
        class="org.recoveryworkbench.jdt.internal.ApiContainerPage"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IProject"
        class="org.recoveryworkbench.jdt.internal.ProjectAdapters">
      <adapter type="org.recoveryworkbench.editors.internal.FunctionContributor"/>
      <adapter type="org.recoveryworkbench.launch.internal.vendor.FunctionSource"/>
    </factory>
  </extension>
</plugin>
