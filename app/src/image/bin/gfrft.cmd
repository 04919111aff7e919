@echo off
rem Starts gfrft on the Java runtime in this folder. JAVA_OPTS and GFRFT_OPTS add JVM options.
setlocal DisableDelayedExpansion

rem This default would clash with the user's own choice; all others are linked into the runtime.
rem Delayed expansion copes with quotes in the options, but would eat a ! in the arguments.
setlocal EnableDelayedExpansion
set "chosen= !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !JAVA_OPTS! !GFRFT_OPTS!"
set "collector=-XX:+UseSerialGC"
for %%c in (UseG1GC UseParallelGC UseZGC UseShenandoahGC UseEpsilonGC) do (
  if not "!chosen:+%%c=!"=="!chosen!" set "collector="
)
endlocal & set "collector=%collector%"

set CLASSPATH=
"%~dp0java.exe" %collector% "-Djava.library.path=%~dp0." %JAVA_OPTS% %GFRFT_OPTS% -m org.gfrft.app/org.gfrft.app.Main %*
exit /b %ERRORLEVEL%
