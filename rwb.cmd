@echo off
rem Recovery Workbench from a checkout. It builds on first use, with the Maven 3.9 on the PATH.
rem After a source change, build again: mvn package -DskipTests
setlocal
set "RWB_JAR=%~dp0releng\cli\target\rwb.jar"
set "RWB_EXAMPLES=%~dp0examples"
set "RWB_WORKBENCH=%~dp0releng\product\target\products\org.recoveryworkbench.ide\win32\win32\x86_64\recovery-workbench"
if not exist "%RWB_WORKBENCH%" (
  call mvn -B -q -f "%~dp0pom.xml" package -DskipTests 1>&2 || exit /b 2
)
call "%~dp0releng\cli\rwb.cmd" %*
