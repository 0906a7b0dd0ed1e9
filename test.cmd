@echo off
rem Runs the tests, having installed what is missing into .venv. Arguments go to pytest.
setlocal DisableDelayedExpansion
call "%~dp0scripts\find-python.cmd"
if errorlevel 1 goto end
%TRIBOCHECK_PYTHON% "%~dp0scripts\launch.py" test %*

:end
set "code=%errorlevel%"
rem After a double click the window would close on the result.
if "%~1"=="" pause
exit /b %code%
