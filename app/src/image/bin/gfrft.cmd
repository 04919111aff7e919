@echo off
rem Starts gfrft on the Java runtime in this folder. JAVA_OPTS and GFRFT_OPTS add JVM options.
setlocal DisableDelayedExpansion

rem This default would clash with the user's own choice; all others are linked into the runtime.
set chosen=any %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %JAVA_OPTS% %GFRFT_OPTS%
set rest=%chosen:+UseG1GC=%
set rest=%rest:+UseParallelGC=%
set rest=%rest:+UseZGC=%
set rest=%rest:+UseShenandoahGC=%
set rest=%rest:+UseEpsilonGC=%
set "collector="
rem Delayed expansion copes with quotes in the options, but would eat a ! in the arguments.
setlocal EnableDelayedExpansion
if "!rest!"=="!chosen!" set "collector=-XX:+UseSerialGC"
endlocal & set "collector=%collector%"

set CLASSPATH=
"%~dp0java.exe" %collector% "-Djava.library.path=%~dp0." %JAVA_OPTS% %GFRFT_OPTS% -m org.gfrft.app/org.gfrft.app.Main %*
exit /b %ERRORLEVEL%
