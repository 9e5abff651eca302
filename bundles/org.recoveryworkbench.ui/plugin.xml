<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The stand-alone workbench -->
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Recovery Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Recovery Workbench"/>
      <property name="windowImages" value="icons/workbench.svg,icons/product.svg"/>
      <property name="aboutImage" value="icons/product.svg"/>
      <property name="aboutText"
          value="Recovery Workbench&#10;&#10;Write, check, run and debug Android update packages without a phone."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.recoveryworkbench.ui.internal.product.Examples"/>
  </extension>

  <!-- Perspective, views and editors -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.recoveryworkbench.ui.perspective" name="Recovery" icon="icons/workbench.svg"
        class="org.recoveryworkbench.ui.internal.RecoveryPerspective">
      <description>Write, run and debug Android update packages.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.recoveryworkbench.ui.perspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <actionSet id="org.eclipse.debug.ui.debugActionSet"/>
      <actionSet id="org.eclipse.debug.ui.breakpointActionSet"/>
      <newWizardShortcut id="org.recoveryworkbench.ui.wizards.package"/>
      <newWizardShortcut id="org.recoveryworkbench.ui.wizards.device"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <viewShortcut id="org.recoveryworkbench.ui.install"/>
      <viewShortcut id="org.recoveryworkbench.ui.bcb"/>
      <viewShortcut id="org.recoveryworkbench.ui.device"/>
      <viewShortcut id="org.recoveryworkbench.ui.logs"/>
      <viewShortcut id="org.recoveryworkbench.ui.screen"/>
      <viewShortcut id="org.recoveryworkbench.ui.changes"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
      <viewShortcut id="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.debug.ui.ExpressionView"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.recoveryworkbench.ui.views" name="Recovery"/>
    <view id="org.recoveryworkbench.ui.install" name="Install" icon="icons/install.svg" category="org.recoveryworkbench.ui.views"
        class="org.recoveryworkbench.ui.internal.install.InstallView"/>
    <view id="org.recoveryworkbench.ui.bcb" name="BCB" icon="icons/bcb.svg" category="org.recoveryworkbench.ui.views"
        class="org.recoveryworkbench.ui.internal.bcb.BcbView"/>
    <view id="org.recoveryworkbench.ui.device" name="Device" icon="icons/device.svg" category="org.recoveryworkbench.ui.views"
        class="org.recoveryworkbench.ui.internal.device.DeviceView"/>
    <view id="org.recoveryworkbench.ui.logs" name="Logs" icon="icons/logs.svg" category="org.recoveryworkbench.ui.views"
        class="org.recoveryworkbench.ui.internal.logs.LogsView"/>
    <view id="org.recoveryworkbench.ui.screen" name="Screen" icon="icons/screen.svg" category="org.recoveryworkbench.ui.views"
        class="org.recoveryworkbench.ui.internal.screen.ScreenView"/>
    <view id="org.recoveryworkbench.ui.changes" name="Changes" icon="icons/changes.svg" category="org.recoveryworkbench.ui.views"
        class="org.recoveryworkbench.ui.internal.changes.ChangesView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.recoveryworkbench.ui.packageEditor" name="Update Package Viewer" icon="icons/package.svg"
        extensions="zip" filenames="payload.bin" class="org.recoveryworkbench.ui.internal.editor.PackageEditor"/>
    <editor id="org.recoveryworkbench.ui.dumpLauncher" name="Recovery Views" icon="icons/logs.svg" extensions="last_log"
        filenames="last_log,last_install,recovery.log,misc.img,cache.img"
        launcher="org.recoveryworkbench.ui.internal.subject.DumpLauncher"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.recoveryworkbench.ui.wizards" name="Recovery"/>
    <wizard id="org.recoveryworkbench.ui.wizards.package" name="Package Project" icon="icons/new-package.svg"
        category="org.recoveryworkbench.ui.wizards" project="true" finalPerspective="org.recoveryworkbench.ui.perspective"
        class="org.recoveryworkbench.ui.internal.wizards.NewPackageWizard">
      <description>Make an update package from a template, with a device to try it on.</description>
    </wizard>
    <wizard id="org.recoveryworkbench.ui.wizards.device" name="Virtual Device" icon="icons/new-device.svg"
        category="org.recoveryworkbench.ui.wizards"
        class="org.recoveryworkbench.ui.internal.wizards.NewDeviceWizard">
      <description>Make a device from a preset, from an fstab and images, or to fit a package.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.recoveryworkbench.ui.wizards" name="Recovery"/>
    <wizard id="org.recoveryworkbench.ui.wizards.import" name="OTA Package" icon="icons/package.svg"
        category="org.recoveryworkbench.ui.wizards"
        class="org.recoveryworkbench.ui.internal.wizards.ImportPackageWizard">
      <description>Unpack a zip into a new project, with a device that fits it.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.recoveryworkbench.ui.wizards" name="Recovery"/>
    <wizard id="org.recoveryworkbench.ui.wizards.export" name="Signed Package" icon="icons/package.svg"
        category="org.recoveryworkbench.ui.wizards"
        class="org.recoveryworkbench.ui.internal.wizards.ExportPackageWizard">
      <description>Build a signed zip from a package folder.</description>
    </wizard>
  </extension>

  <!-- Commands. A view handles those that start with its id. -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.recoveryworkbench.ui.commands" name="Recovery"/>
    <command id="org.recoveryworkbench.ui.openDump" name="Open Image or Log" categoryId="org.recoveryworkbench.ui.commands"
        description="Open a misc image, a cache image or a log from a phone"
        defaultHandler="org.recoveryworkbench.ui.internal.subject.OpenDumpHandler">
      <commandParameter id="selected" name="The selected file" optional="true"/>
    </command>
    <command id="org.recoveryworkbench.ui.choose" name="Show Device or Run" categoryId="org.recoveryworkbench.ui.commands"
        description="Choose what the Recovery views show"
        defaultHandler="org.recoveryworkbench.ui.internal.subject.ChooseSubjectHandler"/>
    <command id="org.recoveryworkbench.ui.bcb.write" name="Write BCB" categoryId="org.recoveryworkbench.ui.commands"
        description="Store the edited fields in misc"/>
    <command id="org.recoveryworkbench.ui.bcb.clear" name="Clear BCB" categoryId="org.recoveryworkbench.ui.commands"
        description="Fill the control block with zeros"/>
    <command id="org.recoveryworkbench.ui.device.open" name="Open File" categoryId="org.recoveryworkbench.ui.commands"
        description="Open a read-only copy of a file of the device"/>
    <command id="org.recoveryworkbench.ui.device.import" name="Import File" categoryId="org.recoveryworkbench.ui.commands"
        description="Store a file in the selected folder of the device"/>
    <command id="org.recoveryworkbench.ui.device.export" name="Export" categoryId="org.recoveryworkbench.ui.commands"
        description="Save the selected file or partition"/>
    <command id="org.recoveryworkbench.ui.device.takeSnapshot" name="Take Snapshot" categoryId="org.recoveryworkbench.ui.commands"
        description="Remember the stored state of the device"/>
    <command id="org.recoveryworkbench.ui.device.restoreSnapshot" name="Restore Snapshot" categoryId="org.recoveryworkbench.ui.commands"
        description="Return the device to the selected snapshot"/>
    <command id="org.recoveryworkbench.ui.device.deleteSnapshot" name="Delete Snapshot" categoryId="org.recoveryworkbench.ui.commands"
        description="Delete the selected snapshot"/>
    <command id="org.recoveryworkbench.ui.device.reset" name="Reset Device" categoryId="org.recoveryworkbench.ui.commands"
        description="Return every partition to its first content"/>
    <command id="org.recoveryworkbench.ui.logs.showCause" name="Show Cause of Failure" categoryId="org.recoveryworkbench.ui.commands"
        description="Go to the line that tells why the job failed"/>
    <command id="org.recoveryworkbench.ui.screen.volumeUp" name="Volume Up" categoryId="org.recoveryworkbench.ui.commands"
        description="Move up in the menu of recovery"/>
    <command id="org.recoveryworkbench.ui.screen.volumeDown" name="Volume Down" categoryId="org.recoveryworkbench.ui.commands"
        description="Move down in the menu of recovery"/>
    <command id="org.recoveryworkbench.ui.screen.power" name="Power" categoryId="org.recoveryworkbench.ui.commands"
        description="Choose the highlighted item, or boot a device that is off"/>
    <command id="org.recoveryworkbench.ui.screen.toggleText" name="Show or Hide Text" categoryId="org.recoveryworkbench.ui.commands"
        description="Press Volume Up while Power is held"/>
    <command id="org.recoveryworkbench.ui.screen.bootToMenu" name="Boot to Recovery Menu" categoryId="org.recoveryworkbench.ui.commands"
        description="Start the device in recovery, at its menu"/>
    <command id="org.recoveryworkbench.ui.changes.compare" name="Compare Before and After" categoryId="org.recoveryworkbench.ui.commands"
        description="Open the selected file in the compare editor"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.recoveryworkbench.ui.openDump" icon="icons/open.svg"/>
    <image commandId="org.recoveryworkbench.ui.choose" icon="icons/choose.svg"/>
    <image commandId="org.recoveryworkbench.ui.bcb.clear" icon="icons/clear.svg"/>
    <image commandId="org.recoveryworkbench.ui.device.import" icon="icons/import.svg"/>
    <image commandId="org.recoveryworkbench.ui.device.export" icon="icons/export.svg"/>
    <image commandId="org.recoveryworkbench.ui.device.takeSnapshot" icon="icons/snapshot.svg"/>
    <image commandId="org.recoveryworkbench.ui.device.reset" icon="icons/reset.svg"/>
    <image commandId="org.recoveryworkbench.ui.logs.showCause" icon="icons/cause.svg"/>
    <image commandId="org.recoveryworkbench.ui.screen.bootToMenu" icon="icons/menu.svg"/>
    <image commandId="org.recoveryworkbench.ui.changes.compare" icon="icons/changes.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.recoveryworkbench.ui.install.context" name="In the Install View" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.recoveryworkbench.ui.bcb.context" name="In the BCB View" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.recoveryworkbench.ui.device.context" name="In the Device View" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.recoveryworkbench.ui.logs.context" name="In the Logs View" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.recoveryworkbench.ui.screen.context" name="In the Screen View" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.recoveryworkbench.ui.changes.context" name="In the Changes View" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.recoveryworkbench.ui.openDump" sequence="M1+M3+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.choose" sequence="M1+M3+V"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.bcb.write" sequence="M1+S" contextId="org.recoveryworkbench.ui.bcb.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.device.open" sequence="F3" contextId="org.recoveryworkbench.ui.device.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.device.takeSnapshot" sequence="M1+T" contextId="org.recoveryworkbench.ui.device.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.device.deleteSnapshot" sequence="DEL" contextId="org.recoveryworkbench.ui.device.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.logs.showCause" sequence="M1+." contextId="org.recoveryworkbench.ui.logs.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.screen.volumeUp" sequence="ARROW_UP" contextId="org.recoveryworkbench.ui.screen.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.screen.volumeDown" sequence="ARROW_DOWN" contextId="org.recoveryworkbench.ui.screen.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.screen.power" sequence="CR" contextId="org.recoveryworkbench.ui.screen.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.screen.toggleText" sequence="T" contextId="org.recoveryworkbench.ui.screen.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.screen.bootToMenu" sequence="M" contextId="org.recoveryworkbench.ui.screen.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.recoveryworkbench.ui.changes.compare" sequence="F3" contextId="org.recoveryworkbench.ui.changes.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q I" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.recoveryworkbench.ui.install"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q M" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.recoveryworkbench.ui.bcb"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q E" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.recoveryworkbench.ui.device"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q G" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.recoveryworkbench.ui.logs"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q N" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.recoveryworkbench.ui.screen"/>
    </key>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q A" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.recoveryworkbench.ui.changes"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.recoveryworkbench.ui.openDump" label="Open Image or Log..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.openWith">
      <command commandId="org.recoveryworkbench.ui.openDump" label="Open in Recovery Views">
        <parameter name="selected" value="true"/>
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.name" value="*.img"/>
                  <test property="org.eclipse.core.resources.name" value="*.bin"/>
                  <test property="org.eclipse.core.resources.name" value="*log*"/>
                  <test property="org.eclipse.core.resources.name" value="*last_*"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.recoveryworkbench.ui.install">
      <command commandId="org.recoveryworkbench.ui.choose"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.recoveryworkbench.ui.bcb">
      <command commandId="org.recoveryworkbench.ui.bcb.clear"/>
      <separator name="subject" visible="true"/>
      <command commandId="org.recoveryworkbench.ui.openDump"/>
      <command commandId="org.recoveryworkbench.ui.choose"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.recoveryworkbench.ui.device">
      <command commandId="org.recoveryworkbench.ui.device.import"/>
      <command commandId="org.recoveryworkbench.ui.device.export"/>
      <command commandId="org.recoveryworkbench.ui.device.takeSnapshot"/>
      <command commandId="org.recoveryworkbench.ui.device.reset"/>
      <separator name="subject" visible="true"/>
      <command commandId="org.recoveryworkbench.ui.openDump"/>
      <command commandId="org.recoveryworkbench.ui.choose"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.recoveryworkbench.ui.logs">
      <command commandId="org.recoveryworkbench.ui.logs.showCause"/>
      <separator name="subject" visible="true"/>
      <command commandId="org.recoveryworkbench.ui.openDump"/>
      <command commandId="org.recoveryworkbench.ui.choose"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.recoveryworkbench.ui.screen">
      <command commandId="org.recoveryworkbench.ui.screen.bootToMenu"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.recoveryworkbench.ui.changes">
      <command commandId="org.recoveryworkbench.ui.changes.compare"/>
      <separator name="subject" visible="true"/>
      <command commandId="org.recoveryworkbench.ui.choose"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.recoveryworkbench.ui.device">
      <command commandId="org.recoveryworkbench.ui.device.open" label="Open">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.recoveryworkbench.ui.device.import" label="Import File...">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.recoveryworkbench.ui.device.export" label="Export...">
        <visibleWhen checkEnabled="true"/>
      </command>
      <separator name="snapshots" visible="true"/>
      <command commandId="org.recoveryworkbench.ui.device.takeSnapshot" label="Take Snapshot..."/>
      <command commandId="org.recoveryworkbench.ui.device.restoreSnapshot">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.recoveryworkbench.ui.device.deleteSnapshot">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.recoveryworkbench.ui.device.reset" label="Reset Device..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.recoveryworkbench.ui.changes">
      <command commandId="org.recoveryworkbench.ui.changes.compare"/>
    </menuContribution>
  </extension>
</plugin>
