@echo off
rem Runs bas from an installation.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem A dry run loads the program without starting it, which only Java 17 or later can.
"%JAVA%" --dry-run -jar "%~dp0..\lib\bas.jar" >nul 2>&1
if errorlevel 1 (
    echo bas: error: there is no Java, or it is too old; install Java 17 or later, or point JAVA_HOME at it 1>&2
    exit /b 2
)

"%JAVA%" "-Dbas.plugins=%~dp0..\plugins" %JAVA_OPTS% -jar "%~dp0..\lib\bas.jar" %*
exit /b %ERRORLEVEL%
