import pytest

from tests.web.signers import PASSWORD, SIGNERS
from tribocheck.verification import keys


@pytest.fixture(scope="session")
def signers(tmp_path_factory):
    """By role, a key file and its certificate."""
    folder = tmp_path_factory.mktemp("keys")
    paths = {role: folder / f"{role}.p12" for role in SIGNERS}
    return {role: (path, keys.make_key(SIGNERS[role], path, PASSWORD, 1)) for role, path in paths.items()}
