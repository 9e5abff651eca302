<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Launch configurations -->
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.recoveryworkbench.launch.ui.installImage"
        configTypeID="org.recoveryworkbench.launch.install" icon="icons/install.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.recoveryworkbench.launch.ui.tabs" type="org.recoveryworkbench.launch.install"
        class="org.recoveryworkbench.launch.ui.internal.tabs.RecoveryTabGroup">
      <launchMode mode="run" description="Run recovery on a virtual device."/>
      <launchMode mode="debug" description="Debug recovery and an updater script on a virtual device."
          perspective="org.recoveryworkbench.ui.perspective"/>
    </launchConfigurationTabGroup>
  </extension>
  <!-- Puts Run As into the context menu of resources, which otherwise only JDT does. The Platform
       asks whether the adapter is declared and never loads it, so it has no class. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.recoveryworkbench.launch.ui.install" label="Recovery Install" modes="run,debug" icon="icons/install.svg"
        description="Installs the package on a virtual device"
        class="org.recoveryworkbench.launch.ui.internal.shortcut.InstallShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <test property="org.recoveryworkbench.launch.ui.hasPackage" forcePluginActivation="true"/>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.recoveryworkbench.launch.install"/>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.core.statusHandlers">
    <statusHandler id="org.recoveryworkbench.launch.ui.deviceBusy" plugin="org.recoveryworkbench.launch" code="1"
        class="org.recoveryworkbench.launch.ui.internal.BusyDevicePrompt"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.recoveryworkbench.launch.ui.packageTester" type="java.lang.Object"
        namespace="org.recoveryworkbench.launch.ui" properties="hasPackage"
        class="org.recoveryworkbench.launch.ui.internal.shortcut.PackageTester"/>
    <propertyTester id="org.recoveryworkbench.launch.ui.scriptEditorTester" type="java.lang.Object"
        namespace="org.recoveryworkbench.launch.ui" properties="editsScript"
        class="org.recoveryworkbench.launch.ui.internal.debug.ScriptEditorTester"/>
  </extension>

  <!-- Console -->
  <extension point="org.eclipse.debug.ui.consoleColorProviders">
    <consoleColorProvider id="org.recoveryworkbench.launch.ui.consoleColors" processType="org.recoveryworkbench.launch.process"
        class="org.recoveryworkbench.launch.ui.internal.console.TranscriptColors"/>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.recoveryworkbench.launch.ui.scriptLineLinks"
        regex="updater-script:\d{1,9}|\bline \d{1,9}(?= col \d)|(?&lt;=(Compared|\(\)) on |blames )line \d{1,9}|Line \d{1,9}(?= of the script)"
        class="org.recoveryworkbench.launch.ui.internal.console.ScriptLineLinks">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.recoveryworkbench.launch.process"/>
      </enablement>
    </consolePatternMatchListener>
    <consolePatternMatchListener id="org.recoveryworkbench.launch.ui.sweepPointLinks"
        regex="(?&lt;=No recovery from )cut \d{1,9}"
        class="org.recoveryworkbench.launch.ui.internal.console.SweepPointLinks">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.recoveryworkbench.launch.process"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.recoveryworkbench.launch.ui.console" label="Recovery Console"/>
    <colorDefinition id="org.recoveryworkbench.launch.ui.console.note" categoryId="org.recoveryworkbench.launch.ui.console"
        label="Notes" value="104,112,120"/>
    <colorDefinition id="org.recoveryworkbench.launch.ui.console.warning" categoryId="org.recoveryworkbench.launch.ui.console"
        label="Warnings and assumptions" value="166,102,0"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Debugger -->
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.recoveryworkbench.launch.debug"
        class="org.recoveryworkbench.launch.ui.internal.debug.RecoveryPresentation"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding debugModelId="org.recoveryworkbench.launch.debug"
        contextId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="org.recoveryworkbench.launch.ui.togglers"
        class="org.recoveryworkbench.launch.ui.internal.debug.BreakpointTogglerFactory">
      <enablement>
        <instanceof value="org.eclipse.ui.texteditor.ITextEditor"/>
      </enablement>
    </toggleTargetFactory>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.recoveryworkbench.launch.ui.internal.debug.RunToLine">
      <adapter type="org.eclipse.debug.ui.actions.IRunToLineTarget"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.filebuffers.annotationModelCreation">
    <factory contentTypeId="org.recoveryworkbench.editors.script"
        class="org.recoveryworkbench.launch.ui.internal.debug.ScriptAnnotationModels"/>
  </extension>

  <!-- The Platform has the ruler's breakpoint actions only as action delegates. -->
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.recoveryworkbench.launch.ui.rulerDoubleClick" targetID="org.eclipse.ui.genericeditor.GenericEditor">
      <action id="org.recoveryworkbench.launch.ui.toggleOnDoubleClick" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="org.recoveryworkbench.launch.ui.rulerMenu" targetID="org.eclipse.ui.genericeditor.GenericEditor.RulerContext">
      <action id="org.recoveryworkbench.launch.ui.enableBreakpoint" label="&amp;Disable Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerEnableDisableBreakpointActionDelegate"/>
      <action id="org.recoveryworkbench.launch.ui.toggleBreakpoint" label="Toggle Brea&amp;kpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </viewerContribution>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.recoveryworkbench.launch.ui.install.run" name="Run Recovery Install"
        description="Install the selected package on a virtual device" categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.recoveryworkbench.launch.ui.install.debug" name="Debug Recovery Install"
        description="Debug the install of the selected package" categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.recoveryworkbench.launch.ui.cutPower" name="Cut Power Here"
        description="Cut the power of the running device" categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.recoveryworkbench.launch.ui.internal.debug.CutPowerHandler"/>
    <command id="org.recoveryworkbench.launch.ui.addWriteBreakpoint" name="Add Write Breakpoint"
        description="Suspend on a write to a partition or to the BCB" categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.recoveryworkbench.launch.ui.internal.debug.AddWriteBreakpointHandler"/>
    <command id="org.recoveryworkbench.launch.ui.watch" name="Watch Script Expression"
        description="Add the selected part of an updater script to the Expressions view"
        categoryId="org.eclipse.debug.ui.category.run"/>
    <command id="org.recoveryworkbench.launch.ui.editCondition" name="Edit Breakpoint Condition"
        description="Suspend at a line of an updater script only if an expression is true"
        categoryId="org.eclipse.debug.ui.category.run">
      <commandParameter id="org.recoveryworkbench.launch.ui.editCondition.onRuler" name="On the ruler's line" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.recoveryworkbench.launch.ui.inScriptEditor">
      <with variable="activePart">
        <test property="org.recoveryworkbench.launch.ui.editsScript"/>
      </with>
    </definition>
    <definition id="org.recoveryworkbench.launch.ui.onScriptBreakpoint">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <instanceof value="org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.recoveryworkbench.launch.ui.editCondition"
        class="org.recoveryworkbench.launch.ui.internal.debug.EditConditionHandler">
      <activeWhen>
        <or>
          <reference definitionId="org.recoveryworkbench.launch.ui.inScriptEditor"/>
          <reference definitionId="org.recoveryworkbench.launch.ui.onScriptBreakpoint"/>
        </or>
      </activeWhen>
    </handler>
    <handler commandId="org.recoveryworkbench.launch.ui.watch"
        class="org.recoveryworkbench.launch.ui.internal.debug.WatchHandler">
      <activeWhen>
        <reference definitionId="org.recoveryworkbench.launch.ui.inScriptEditor"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.recoveryworkbench.launch.ui.cutPower" icon="icons/power-cut.svg"/>
    <image commandId="org.recoveryworkbench.launch.ui.addWriteBreakpoint" icon="icons/write-breakpoint.svg"/>
    <image commandId="org.recoveryworkbench.launch.ui.editCondition" icon="icons/conditional-breakpoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.recoveryworkbench.launch.ui.install.run" sequence="M2+M3+X U"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.launch.ui.install.debug" sequence="M2+M3+D U"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.launch.ui.cutPower" sequence="M1+M2+F2"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.launch.ui.addWriteBreakpoint" sequence="M2+M3+D W"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.launch.ui.editCondition" sequence="M2+M3+D C"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.DebugView?after=threadGroup">
      <command commandId="org.recoveryworkbench.launch.ui.cutPower" tooltip="Cut Power Here"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.main.toolbar?endof=threadGroup">
      <command commandId="org.recoveryworkbench.launch.ui.cutPower" tooltip="Cut Power Here">
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.recoveryworkbench.ui.perspective"/>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.recoveryworkbench.launch.ui.watch" label="Watch">
        <visibleWhen>
          <reference definitionId="org.recoveryworkbench.launch.ui.inScriptEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.DebugView?after=threadGroup">
      <command commandId="org.recoveryworkbench.launch.ui.cutPower">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=stepGroup">
      <command commandId="org.recoveryworkbench.launch.ui.cutPower"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=breakpointGroup">
      <command commandId="org.recoveryworkbench.launch.ui.addWriteBreakpoint" label="Add Write Breakpoint..."/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.recoveryworkbench.launch.ui.addWriteBreakpoint" tooltip="Add Write Breakpoint"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.recoveryworkbench.launch.ui.editCondition" label="Condition...">
        <visibleWhen>
          <reference definitionId="org.recoveryworkbench.launch.ui.onScriptBreakpoint"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.GenericEditor.RulerContext?endof=debug">
      <command commandId="org.recoveryworkbench.launch.ui.editCondition" label="Breakpoint Condition...">
        <parameter name="org.recoveryworkbench.launch.ui.editCondition.onRuler" value="true"/>
        <visibleWhen>
          <reference definitionId="org.recoveryworkbench.launch.ui.inScriptEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
