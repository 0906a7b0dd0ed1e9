import subprocess
import sys

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from tribocheck.cli.main import tribocheck

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_environment(monkeypatch):
    for name in ("RULES", "LANG", "DEBUG", "ARCHIVE", "PASSWORD", "KEY", "TEMPLATE", "REQUIRE_PROVEN_PAGES"):
        monkeypatch.delenv(f"TRIBOCHECK_{name}", raising=False)


@pytest.fixture
def run(tmp_path, monkeypatch):
    """The command, in this process and in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def command(*args, **options):
        result = CliRunner().invoke(
            tribocheck, [str(arg) for arg in args], standalone_mode=False, catch_exceptions=False, **options
        )
        return subprocess.CompletedProcess(args, result.return_value or 0, result.stdout, result.stderr)

    return command


@pytest.fixture
def spawn(tmp_path):
    """The command as a process of its own."""

    def command(*args, **options):
        line = [sys.executable, "-m", "tribocheck", *map(str, args)]
        return subprocess.run(line, capture_output=True, cwd=tmp_path, timeout=300, **options)

    return command
