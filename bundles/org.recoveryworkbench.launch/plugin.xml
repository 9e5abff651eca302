<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="vendorFunctions" name="Vendor Functions" schema="schema/vendorFunctions.exsd"/>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.recoveryworkbench.launch.install" name="Recovery Install"
        modes="run,debug" delegate="org.recoveryworkbench.launch.internal.start.RecoveryLaunchDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.recoveryworkbench.launch.debug"
        delegateClass="org.recoveryworkbench.launch.internal.debug.WatchDelegate"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="scriptBreakpoint" name="Updater Script Breakpoint">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="writeBreakpoint" name="Write Breakpoint">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.recoveryworkbench.launch.scriptBreakpoint" name="Updater Script Breakpoints"
        markerType="org.recoveryworkbench.launch.scriptBreakpoint"
        class="org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint"/>
    <breakpoint id="org.recoveryworkbench.launch.writeBreakpoint" name="Write Breakpoints"
        markerType="org.recoveryworkbench.launch.writeBreakpoint"
        class="org.recoveryworkbench.launch.internal.breakpoints.WriteBreakpoint"/>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.recoveryworkbench.launch.rename" name="Recovery Install configurations"
        class="org.recoveryworkbench.launch.internal.refactoring.RenameFollower">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.recoveryworkbench.launch.move" name="Recovery Install configurations"
        class="org.recoveryworkbench.launch.internal.refactoring.MoveFollower">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>
</plugin>
