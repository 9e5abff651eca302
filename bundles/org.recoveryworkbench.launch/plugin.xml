<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.recoveryworkbench.launch.install" name="Recovery Install"
        modes="run,debug" delegate="org.recoveryworkbench.launch.internal.run.RecoveryLaunchDelegate"/>
  </extension>
</plugin>
