@echo off
rem Starts gfrft on the Java runtime in this folder. JAVA_OPTS and GFRFT_OPTS add JVM options.
setlocal
set CLASSPATH=
"%~dp0java.exe" -XX:+UseSerialGC %JAVA_OPTS% %GFRFT_OPTS% -m org.gfrft.app/org.gfrft.app.Main %*
exit /b %ERRORLEVEL%
