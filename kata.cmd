@echo off
rem Runs kata.jar, and builds it first when it is missing or older than its sources.
setlocal
set "KATA_DIR=%~dp0."
set "KATA_JAR=%~dp0grader\app\target\kata.jar"
set "KATA_JAVA=java"
if defined JAVA_HOME set "KATA_JAVA=%JAVA_HOME%\bin\java.exe"

"%KATA_JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo kata: Java was not found: install a JDK, version 17 or newer. 1>&2
    exit /b 2
)
if not exist "%KATA_JAR%" goto build

rem A learner's own files are left out, so that editing them never causes a build.
powershell -NoProfile -Command "Set-Location -LiteralPath $env:KATA_DIR; $built = (Get-Item -LiteralPath $env:KATA_JAR).LastWriteTime; $newer = @(Get-Item pom.xml) + @(Get-ChildItem grader, exercises -Recurse -Force -File -Include *.java, *.toml, *.html, *.css, *.js, *.mustache, *.template, README.md, pom.xml) | Where-Object { $_.LastWriteTime -gt $built -and (Resolve-Path -LiteralPath $_.FullName -Relative) -notmatch '\\target\\|exercises\\[^\\]+\\src\\|\\src\\test\\|\\(?-i:My[A-Z])[^\\]*$' }; if ($newer) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
"%KATA_JAVA%" -m jdk.compiler/com.sun.tools.javac.Main --release 17 --version >nul 2>&1
if errorlevel 1 goto nojdk
where mvn >nul 2>&1
if errorlevel 1 (
    echo kata: Maven was not found: install Maven, version 3.8 or newer. 1>&2
    exit /b 2
)
echo kata: building the grader; this happens once. 1>&2
call mvn -B -q -f "%KATA_DIR%\pom.xml" -pl grader/app -am -Dmaven.test.skip -Djacoco.skip package 1>&2 <nul
if errorlevel 1 (
    echo kata: The build failed. Maven's reason is above; the first build needs the network. 1>&2
    exit /b 2
)

:run
"%KATA_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData "-Dkata.home=%KATA_DIR%" -jar "%KATA_JAR%" %*
exit /b %errorlevel%

:nojdk
echo kata: This Java is too old or has no compiler: install a JDK, version 17 or newer, not just a JRE. 1>&2
exit /b 2
