@echo off
rem Runs feq from the jars in ..\lib. FEQ_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "FEQ_JAVA=java"
if defined JAVA_HOME set "FEQ_JAVA=%JAVA_HOME%\bin\java.exe"
"%FEQ_JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo feq: error: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
    exit /b 2
)
rem A batch file cannot see where standard error goes, so the progress bar is drawn only on request.
if not defined FEQ_TERMINAL set "FEQ_TERMINAL=false"
rem Java refuses to start with two garbage collectors, so the user's choice replaces feq's.
set "FEQ_COLLECTOR=-XX:+UseSerialGC -Xmn48m"
set | findstr /r /i "^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC\>" >nul && set "FEQ_COLLECTOR="
rem feq writes UTF-8. The console gets its code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "FEQ_PAGE=%%p"
chcp 65001 >nul <nul
"%FEQ_JAVA%" %FEQ_COLLECTOR% -Xss16m -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:+IgnoreUnrecognizedVMOptions -XX:LoopUnrollLimit=200 -Djava.awt.headless=true -Dfeq.terminal=%FEQ_TERMINAL% %FEQ_JAVA_OPTS% -cp "%~dp0..\lib\*" org.feq.cli.Main %*
set "FEQ_STATUS=%errorlevel%"
chcp %FEQ_PAGE% >nul <nul
exit /b %FEQ_STATUS%
