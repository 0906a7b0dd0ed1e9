from tribocheck.archive import decisions
from tribocheck.archive.store import open_store

PASSWORD = "pass-7f3a-word"
SIGNERS = {"prepared": "Design Engineer", "checked": "Checking Engineer", "approved": "Chief Engineer"}


def trust_all(folder, signers):
    with open_store(folder, create=True) as store:
        for _, certificate in signers.values():
            decisions.trust(store, certificate)
