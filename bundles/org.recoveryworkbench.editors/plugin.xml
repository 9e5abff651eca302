<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.recoveryworkbench.editors.source" name="Recovery Source File"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.recoveryworkbench.editors.script" name="Updater Script"
        base-type="org.recoveryworkbench.editors.source" priority="high"
        file-names="updater-script" file-extensions="edify"/>
    <content-type id="org.recoveryworkbench.editors.fstab" name="Recovery Fstab"
        base-type="org.recoveryworkbench.editors.source" priority="high"
        file-names="twrp.flags" file-extensions="fstab" file-patterns="fstab.*"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.recoveryworkbench.editors.script"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.recoveryworkbench.editors.fstab"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.recoveryworkbench.editors.script" icon="icons/script.svg"/>
    <icon contentType="org.recoveryworkbench.editors.fstab" icon="icons/fstab.svg"/>
  </extension>

  <!-- Editing -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.text.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.problems.LiveValidation"/>
    <reconciler contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.text.KeyScope"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.text.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.recoveryworkbench.editors.script"
        class="org.recoveryworkbench.editors.internal.text.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.recoveryworkbench.editors.script"
        class="org.recoveryworkbench.editors.internal.text.Indenter"/>
    <autoEditStrategy contentType="org.recoveryworkbench.editors.script"
        class="org.recoveryworkbench.editors.internal.text.PairCloser"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.assist.ContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.problems.QuickAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.recoveryworkbench.editors.help"
        contentType="org.recoveryworkbench.editors.source"
        class="org.recoveryworkbench.editors.internal.assist.SourceHover"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.recoveryworkbench.editors.links" name="Package Entry, Volume or Vendor Function"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.recoveryworkbench.editors.internal.assist.LinkDetector"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.recoveryworkbench.editors.internal.text.OutlineAdapterFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.recoveryworkbench.editors.scope" name="Editing Updater Scripts and Fstabs"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.recoveryworkbench.editors.inEditor">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.recoveryworkbench.editors.scope"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.recoveryworkbench.editors.toggleComment" name="Toggle Comment"
        description="Comment the selected lines out or in" categoryId="org.eclipse.ui.category.textEditor"/>
    <command id="org.recoveryworkbench.editors.format" name="Format"
        description="Lay out the script or align the fstab" categoryId="org.eclipse.ui.category.textEditor"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.recoveryworkbench.editors.toggleComment"
        class="org.recoveryworkbench.editors.internal.text.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.recoveryworkbench.editors.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.recoveryworkbench.editors.format"
        class="org.recoveryworkbench.editors.internal.text.FormatHandler">
      <activeWhen><reference definitionId="org.recoveryworkbench.editors.inEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+/" commandId="org.recoveryworkbench.editors.toggleComment"
        contextId="org.recoveryworkbench.editors.scope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.recoveryworkbench.editors.toggleComment"
        contextId="org.recoveryworkbench.editors.scope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.recoveryworkbench.editors.format"
        contextId="org.recoveryworkbench.editors.scope" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.recoveryworkbench.editors.sourceMenu" label="Source" mnemonic="S">
        <visibleWhen><reference definitionId="org.recoveryworkbench.editors.inEditor"/></visibleWhen>
        <command commandId="org.recoveryworkbench.editors.toggleComment"/>
        <command commandId="org.recoveryworkbench.editors.format"/>
        <separator name="indent" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.shiftRight"/>
        <command commandId="org.eclipse.ui.edit.text.shiftLeft"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.recoveryworkbench.editors.toggleComment">
        <visibleWhen><reference definitionId="org.recoveryworkbench.editors.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.recoveryworkbench.editors.format">
        <visibleWhen><reference definitionId="org.recoveryworkbench.editors.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Problems -->
  <extension point="org.eclipse.core.resources.markers" id="org.recoveryworkbench.editors.problem" name="Recovery Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
    <attribute name="fixes"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.recoveryworkbench.editors.error" super="org.eclipse.ui.workbench.texteditor.error"
        markerType="org.recoveryworkbench.editors.problem" markerSeverity="2"/>
    <type name="org.recoveryworkbench.editors.warning" super="org.eclipse.ui.workbench.texteditor.warning"
        markerType="org.recoveryworkbench.editors.problem" markerSeverity="1"/>
    <type name="org.recoveryworkbench.editors.info" super="org.eclipse.ui.workbench.texteditor.info"
        markerType="org.recoveryworkbench.editors.problem" markerSeverity="0"/>
  </extension>
  <!-- These are drawn as their supertypes are. The key is never set, which keeps them out of the
       Generic Editor's own hover: it cuts a long message off, and offers fixes only for markers. -->
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.recoveryworkbench.editors.error"
        textPreferenceKey="org.recoveryworkbench.editors.genericHover" includeOnPreferencePage="false"/>
    <specification annotationType="org.recoveryworkbench.editors.warning"
        textPreferenceKey="org.recoveryworkbench.editors.genericHover" includeOnPreferencePage="false"/>
    <specification annotationType="org.recoveryworkbench.editors.info"
        textPreferenceKey="org.recoveryworkbench.editors.genericHover" includeOnPreferencePage="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.recoveryworkbench.editors.problem"
        class="org.recoveryworkbench.editors.internal.problems.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.recoveryworkbench.editors.nature" name="Recovery Package">
    <runtime><run class="org.recoveryworkbench.editors.internal.build.RecoveryNature"/></runtime>
    <builder id="org.recoveryworkbench.editors.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.recoveryworkbench.editors.builder" name="Script and Fstab Validation">
    <builder hasNature="true"><run class="org.recoveryworkbench.editors.internal.build.ValidationBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.recoveryworkbench.editors.settings" name="Recovery Workbench"
        class="org.recoveryworkbench.editors.internal.build.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.open" value="true"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>

  <!-- Colours -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.recoveryworkbench.editors.colours" label="Updater Script and Fstab"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.comment" label="Comment"
        categoryId="org.recoveryworkbench.editors.colours" value="63,127,95"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.keyword" label="Keyword or file system type"
        categoryId="org.recoveryworkbench.editors.colours" value="127,0,85"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.function" label="Function"
        categoryId="org.recoveryworkbench.editors.colours" value="0,80,150"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.string" label="String"
        categoryId="org.recoveryworkbench.editors.colours" value="42,0,255"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.number" label="Number"
        categoryId="org.recoveryworkbench.editors.colours" value="150,80,0"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.path" label="Path or device"
        categoryId="org.recoveryworkbench.editors.colours" value="0,110,120"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.mount_point" label="Mount point"
        categoryId="org.recoveryworkbench.editors.colours" value="0,0,160"/>
    <colorDefinition id="org.recoveryworkbench.editors.colour.flag" label="Flag"
        categoryId="org.recoveryworkbench.editors.colours" value="90,70,40"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
