@echo off
rem Runs Perron: the workbench, or one command. See: perron --help
setlocal DisableDelayedExpansion
set "INSTALL=%~dp0"
if not defined PERRON_HOME set "PERRON_HOME=%USERPROFILE%\.perron"
rem Java would lose characters outside the ANSI code page, and expand a star, if these were on its command line.
set PERRON_ARGUMENTS=%*

rem The first that is new enough: an installed application's own Java, that of JAVA_HOME, or the one on the PATH.
set "JAVA=%INSTALL%..\runtime\bin\java"
if exist "%INSTALL%Perron.cfg" goto found
set "JAVA=%JAVA_HOME%\bin\java"
if defined JAVA_HOME call :isJava17 && goto found
set "JAVA=java"
call :isJava17 || goto noJava

:found
if "%~1"=="" goto workbench
if not "%~1"=="open" goto command
if "%~2"=="--help" goto command
if "%~2"=="-h" goto command

:workbench
start "Perron" "%JAVA%w" -Djava.awt.headless=true -XX:+UseG1GC -XX:MaxGCPauseMillis=50 %PERRON_JAVA_OPTIONS% -jar "%INSTALL%lib\workbench.jar" -nosplash
exit /b 0

:command
rem The optimising compiler takes only the hottest code, which suits both short and long commands.
set "COMPILER=-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000 -XX:MaxInlineLevel=5"
rem Output is UTF-8. The console gets its own code page back afterwards. Chcp would swallow what is piped in.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
chcp 65001 <nul >nul
"%JAVA%" -Djava.awt.headless=true -XX:+UseSerialGC %COMPILER% "-Dperron.home=%PERRON_HOME%" %PERRON_JAVA_OPTIONS% -cp "%INSTALL%lib\perron.jar;%PERRON_HOME%\plugins\*" org.perron.cli.Main
set "CODE=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %CODE%

:isJava17
rem Only Java 17 and later know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
exit /b %ERRORLEVEL%

:noJava
echo perron: Java 17 or later is needed, and none was found in JAVA_HOME or on the PATH. Install it, or set JAVA_HOME. 1>&2
rem After a double-click there are no arguments, and the window would close before this is read.
if "%~1"=="" pause
exit /b 2
