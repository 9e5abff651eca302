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
</plugin>
