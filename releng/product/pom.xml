<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.recoveryworkbench</groupId>
    <artifactId>org.recoveryworkbench.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.recoveryworkbench.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The stand-alone workbench for Linux, Windows and macOS.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><skipArchive>true</skipArchive></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>org.recoveryworkbench.ide</id>
              <archiveFileName>recovery-workbench</archiveFileName>
              <rootFolder>recovery-workbench</rootFolder>
              <rootFolders><macosx>Recovery Workbench.app</macosx></rootFolders>
            </product>
          </products>
          <formats><linux>tar.gz</linux><macosx>tar.gz</macosx></formats>
          <!-- GNU tar warns of this header, once for each file. -->
          <storeCreationTime>false</storeCreationTime>
        </configuration>
        <executions>
          <execution>
            <id>materialize-products</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <id>archive-products</id>
            <phase>verify</phase>
            <goals><goal>archive-products</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
