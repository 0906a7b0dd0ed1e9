"""The product as installed, away from the checkout. Its dependencies are those of this environment."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.samples import ROOT

SHIPPED = ("tribocheck", "rules", "report_templates", "pyproject.toml", "README.md", ".gitignore")
NEEDS_GIT = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def call(*line, **options):
    return subprocess.run(list(map(str, line)), check=True, capture_output=True, **options).stdout


@pytest.mark.parametrize("route", ["sdist", pytest.param("git", marks=NEEDS_GIT)])
def test_an_installed_copy_writes_a_note(route, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    source.mkdir()
    for name in SHIPPED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    if route == "sdist":
        call(sys.executable, "-m", "build", "--no-isolation", source)  # the wheel is built from the sdist
        [package] = (source / "dist").glob("*.whl")
    else:
        git = ("git", "-C", source, "-c", "user.name=Test", "-c", "user.email=test@example.invalid")
        for step in (("init",), ("add", "."), ("commit", "-m", "Test")):
            call(*git, *step)
        package = f"git+{source.as_uri()}"
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        site,
        package,
    )
    shutil.rmtree(source, ignore_errors=True)
    there = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    ask = "from tribocheck.files import packaged; print(packaged('rules'))"
    where = call(sys.executable, "-X", "utf8", "-c", ask, **there)
    assert where.decode().startswith(str(site))
    (tmp_path / "c.yaml").write_bytes(call(sys.executable, "-m", "tribocheck", "new", "ball-bearing", **there))
    call(sys.executable, "-m", "tribocheck", "check", "c.yaml", **there)
    assert (tmp_path / "c.pdf").stat().st_size > 20_000
