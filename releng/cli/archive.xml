<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>rwb</source><fileMode>0755</fileMode></file>
    <file><source>rwb.cmd</source></file>
    <file><source>target/rwb.jar</source></file>
    <file><source>../../LICENSE</source></file>
    <file><source>../../docs/third-party.md</source></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <useDefaultExcludes>false</useDefaultExcludes>
      <excludes><exclude>**/state/**</exclude><exclude>**/target/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
