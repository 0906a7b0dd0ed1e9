@echo off
rem Opens tribocheck's page, having installed what is missing into .venv. Arguments go to `tribocheck serve`.
setlocal DisableDelayedExpansion
call "%~dp0scripts\find-python.cmd"
if errorlevel 1 goto end
%TRIBOCHECK_PYTHON% "%~dp0scripts\launch.py" serve %*

:end
set "code=%errorlevel%"
rem After a double click the window would close on the message. 130 is Ctrl-C.
if not "%code%"=="0" if not "%code%"=="130" pause
exit /b %code%
