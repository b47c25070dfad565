@echo off
rem Runs Eigentone on the Java runtime that comes with it.
rem   EIGENTONE_JAVA_OPTS   further JVM options, separated by spaces
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..\lib") do set "lib=%%~fF"
set "java=%lib%\runtime\bin\java.exe"
set "shared=%lib%\app\launcher"

rem The window is a program of its own. Options, such as --help, are answered by the command line.
if "%~1"=="" goto window
if not "%~1"=="gui" goto command
if "%~2"=="" goto window
set "file=%~2"
if "%file:~0,1%"=="-" goto command
if not "%~3"=="" goto command

:window
"%java%" "@%shared%\jvm.options" %EIGENTONE_JAVA_OPTS% -jar "%lib%\app\eigentone-gui.jar" %2
exit /b %ERRORLEVEL%

:command
set options="@%shared%\jvm.options" "@%shared%\collector.options"
if not defined EIGENTONE_JAVA_OPTS goto train
set EIGENTONE_JAVA_OPTS | findstr /r "Use.*GC" >nul && set options="@%shared%\jvm.options"

:train
rem An archive of classes holds the paths and dates of the jars, so it cannot be shipped: the first command makes it.
rem It is named after the jar's place and date. A failure leaves it empty, and then it is not used.
set "jar=%lib%\app\eigentone.jar"
for %%F in ("%jar%") do set "name=%%~dpF%%~tF"
set "name=%name:\=-%"
set "name=%name:/=-%"
set "name=%name::=-%"
set "archive=%LOCALAPPDATA%\eigentone\%name%.jsa"
if exist "%archive%" goto run
set "scratch=%LOCALAPPDATA%\eigentone\training-%RANDOM%"
mkdir "%scratch%" 2>nul || goto run
set models=
for %%F in ("%shared%\training\*.yaml") do call set models=%%models%% "%%~fF"
"%java%" %options% "-XX:DumpLoadedClassList=%scratch%\list" -Deigentone.training=true -jar "%jar%" ^
  "%scratch%" %models% >nul 2>&1
"%java%" %options% -Xshare:dump --add-modules=jdk.incubator.vector "-XX:SharedClassListFile=%scratch%\list" ^
  "-XX:SharedArchiveFile=%scratch%\classes.jsa" -cp "%jar%" >nul 2>&1
move /y "%scratch%\classes.jsa" "%archive%" >nul 2>&1 || type nul >"%archive%"
rmdir /s /q "%scratch%"

:run
set "size=0"
if exist "%archive%" for %%F in ("%archive%") do set "size=%%~zF"
if not "%size%"=="0" set options=%options% "-XX:SharedArchiveFile=%archive%"
"%java%" %options% %EIGENTONE_JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%
