@echo off
rem Opens Recovery Workbench. Usage: recovery-workbench [WORKSPACE] [ECLIPSE_OPTION...]
setlocal
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
for %%S in ("%~dp0plugins\org.recoveryworkbench.starter_*.jar") do set "STARTER=%%S"
start "Recovery Workbench" "%JAVA%" -Xmx32m -XX:+UseSerialGC -jar "%STARTER%" %*
