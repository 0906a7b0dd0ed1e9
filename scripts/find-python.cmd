@echo off
rem Sets TRIBOCHECK_PYTHON to a command that runs a suitable Python, or says where to get one and exits with 2.
rem The Microsoft Store's stub fails the same question as an unsuitable Python does.
set "TRIBOCHECK_PYTHON="
for %%V in (3.14 3.13 3.12 3.11) do call :try py -%%V
call :try python
if defined TRIBOCHECK_PYTHON exit /b 0

rem One that the stub hides on PATH, and one that was installed for this user with neither PATH nor the launcher.
for /f "delims=" %%P in ('where python.exe 2^>nul') do call :try "%%P"
for %%V in (314 313 312 311) do call :try "%LOCALAPPDATA%\Programs\Python\Python%%V\python.exe"
if defined TRIBOCHECK_PYTHON exit /b 0

rem The text is apart, since cmd reads a script in the console's code page.
chcp 65001 >nul
type "%~dp0no-python.txt"
exit /b 2

:try
if defined TRIBOCHECK_PYTHON exit /b 0
%1 %2 "%~dp0launch.py" suits >nul 2>&1
if "%errorlevel%"=="0" set TRIBOCHECK_PYTHON=%1 %2
exit /b 0
