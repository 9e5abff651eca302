<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.recoveryworkbench.launch.vendorFunctions" id="shouting" name="Shouting">
    <functions class="org.recoveryworkbench.ui.tests.launch.ShoutingFunctions"/>
  </extension>
</plugin>
