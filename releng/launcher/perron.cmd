@echo off
rem Runs Perron: the workbench, or one command. See: perron --help
setlocal
set "INSTALL=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem An installed application has a Java of its own.
if exist "%INSTALL%Perron.cfg" set "JAVA=%INSTALL%..\runtime\bin\java"
if not defined PERRON_HOME set "PERRON_HOME=%USERPROFILE%\.perron"

rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava
if "%~1"=="" goto workbench
if not "%~1"=="open" goto command
if "%~2"=="--help" goto command
if "%~2"=="-h" goto command
goto workbench

:command
rem The optimising compiler takes only the hottest code, which suits both short and long commands.
set "COMPILER=-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000 -XX:MaxInlineLevel=5"
rem Output is UTF-8. The console gets its own code page back afterwards. Chcp would swallow what is piped in.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
chcp 65001 <nul >nul
"%JAVA%" -Djava.awt.headless=true -XX:+UseSerialGC %COMPILER% "-Dperron.home=%PERRON_HOME%" %PERRON_JAVA_OPTIONS% -cp "%INSTALL%lib\perron.jar;%PERRON_HOME%\plugins\*" org.perron.cli.Main %*
set "CODE=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %CODE%

:workbench
set FILES=
:next
shift
if "%~1"=="" goto start
set FILES=%FILES% "%~1"
goto next
:start
for /f "delims=" %%L in ('dir /b "%INSTALL%plugins\org.eclipse.equinox.launcher_*.jar"') do set "LAUNCHER=%INSTALL%plugins\%%L"
start "Perron" "%JAVA%w" -Djava.awt.headless=true -XX:+UseG1GC -XX:MaxGCPauseMillis=50 %PERRON_JAVA_OPTIONS% -jar "%LAUNCHER%" -nosplash -data "%PERRON_HOME%" %FILES%
exit /b 0

:noJava
echo perron: Java 17 or later is needed, and none was found. Install it, or set JAVA_HOME. 1>&2
rem After a double-click there are no arguments, and the window would close before this is read.
if "%~1"=="" pause
exit /b 2
