@echo off
rem The command line of Recovery Workbench. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined RWB_JAR set "RWB_JAR=%~dp0rwb.jar"
if not defined RWB_EXAMPLES set "RWB_EXAMPLES=%~dp0examples"
"%JAVA%" "-Drwb.examples=%RWB_EXAMPLES%" %RWB_JAVA_OPTS% -jar "%RWB_JAR%" %*
