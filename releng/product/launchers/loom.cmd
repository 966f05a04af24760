@echo off
rem Runs the Loom that lies beside this script: loom --help, or loom workbench [PATH].
setlocal
set "LOOM_JAVA=java"
if defined JAVA_HOME set "LOOM_JAVA=%JAVA_HOME%\bin\java"
"%LOOM_JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo loom: Java was not found. Install Java 17, or set JAVA_HOME. 1>&2
    exit /b 2
)
if "%~1"=="workbench" if not "%~2"=="--help" if not "%~2"=="-h" goto workbench

rem Loom writes UTF-8, whatever the console's code page was.
chcp 65001 >nul 2>&1 <nul
"%LOOM_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Djava.awt.headless=true ^
    -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8 %LOOM_JAVA_OPTIONS% ^
    -cp "%~dp0lib\*" org.loom.cli.internal.Main %*
exit /b %errorlevel%

:workbench
set "LOOM_OPEN="
rem The dot keeps a folder's closing backslash from escaping the quote.
if not "%~2"=="" set LOOM_OPEN="-Dloom.open=%~f2\."
for %%j in ("%~dp0workbench\plugins\org.eclipse.equinox.launcher_*.jar") do set "LOOM_LAUNCHER=%%~fj"
start "Loom Workbench" "%LOOM_JAVA%w" -Dfile.encoding=UTF-8 -XX:MaxRAMPercentage=50 %LOOM_OPEN% %LOOM_JAVA_OPTIONS% ^
    -jar "%LOOM_LAUNCHER%" -nosplash
