import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.web.browsing import FLAGS, PROGRAMS
from tests.web.signers import PASSWORD, SIGNERS
from tribocheck.verification import keys


@pytest.fixture(scope="session")
def signers(tmp_path_factory):
    """By role, a key file and its certificate."""
    folder = tmp_path_factory.mktemp("keys")
    paths = {role: folder / f"{role}.p12" for role in SIGNERS}
    return {role: (path, keys.make_key(SIGNERS[role], path, PASSWORD, 1)) for role, path in paths.items()}


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, PROGRAMS)), None)
    if not program and os.name == "nt":
        pytest.skip("needs Edge or Chrome")
    assert program, "Chromium is missing: run .ci/system-packages --tests"
    with sync_playwright() as playwright:
        as_root = hasattr(os, "geteuid") and os.geteuid() == 0
        yield playwright.chromium.launch(executable_path=program, args=FLAGS, chromium_sandbox=not as_root)
