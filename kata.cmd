@echo off
rem Runs the kata.jar beside it, or else builds one when that is missing or older than its sources.
setlocal
set "KATA_DIR=%~dp0."
set "KATA_JAVA="
set "KATA_MAVEN="
for %%p in (java.exe) do set "KATA_JAVA=%%~$PATH:p"
for %%p in (mvn.cmd mvn.exe) do if not defined KATA_MAVEN set "KATA_MAVEN=%%~$PATH:p"
if defined JAVA_HOME set "KATA_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%KATA_JAVA%" goto nojava

rem In a handout that jar is the grader. Beside sources that may be newer, it only stands in for Maven.
set "KATA_JAR=%~dp0kata.jar"
if not exist "%KATA_JAR%" goto sources
if exist "%~dp0.kata-handout.json" goto run
if not defined KATA_MAVEN goto run

:sources
set "KATA_JAR=%~dp0grader\app\target\kata.jar"
if not exist "%KATA_JAR%" goto build
"%KATA_JAVA%" -XX:TieredStopAtLevel=1 -cp "%KATA_JAR%" kata.boot.JarAge "%KATA_DIR%" "%KATA_JAR%" >nul 2>&1
if not errorlevel 1 goto run

:build
"%KATA_JAVA%" -m jdk.compiler/com.sun.tools.javac.Main --release 17 --version >nul 2>&1
if errorlevel 1 goto nojdk
if not defined KATA_MAVEN goto nomaven
echo kata: building the grader; this happens once. 1>&2
pushd "%KATA_DIR%"
call "%KATA_MAVEN%" -B -q -pl grader/app -am -Dmaven.test.skip -Djacoco.skip package 1>&2 <nul
set "KATA_BUILD=%errorlevel%"
popd
if not "%KATA_BUILD%"=="0" goto nobuild

:run
"%KATA_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData "-Dkata.home=%KATA_DIR%" -jar "%KATA_JAR%" %*
exit /b %errorlevel%

:nojava
echo kata: Java was not found: install a JDK, version 17 or newer, and point JAVA_HOME at it. 1>&2
exit /b 2

:nojdk
echo kata: This Java is too old or has no compiler: install a JDK, version 17 or newer, not just a JRE. 1>&2
exit /b 2

:nomaven
echo kata: Maven was not found: install Maven, version 3.8 or newer, or put a released kata.jar beside kata.cmd. 1>&2
exit /b 2

:nobuild
echo kata: The build failed. Maven's reason is above; the first build needs the network. 1>&2
exit /b 2
