"""A second process for WeasyPrint, which loads while the first still works out the case and draws its charts.

It only saves time. Whatever it cannot do is done again in the first process, which then tells what is wrong.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from typing import Any, TypeVar, cast

from tribocheck.pdf.scratch import scratch_folder

Answer = TypeVar("Answer")
_running: ContextVar["subprocess.Popen[bytes] | None"] = ContextVar("worker", default=None)
# With this process's search path, so that it is the same program, and nothing of the working folder is imported.
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
# WeasyPrint loads more of itself on first use.
_REHEARSAL = '<table><tr><td>1 <svg xmlns="http://www.w3.org/2000/svg"><text>1</text></svg>'


@contextmanager
def started() -> Iterator[None]:
    if "weasyprint" in sys.modules or (os.cpu_count() or 1) < 2:
        yield
        return
    with ExitStack() as stack:
        with suppress(OSError):
            line, pipe = [sys.executable, "-P", "-c", _START, *sys.path], subprocess.PIPE
            # The worker may be killed before it can remove the fonts that WeasyPrint copies there.
            variables = os.environ | {"TMPDIR": str(stack.enter_context(scratch_folder()))}
            process = subprocess.Popen(line, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=variables)
            stack.callback(_stop, process)
            stack.callback(_running.reset, _running.set(process))
        yield


def _stop(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    with suppress(OSError), process:  # closes its pipes, and waits
        pass


def call(function: Callable[..., Answer], *args: Any, meanwhile: Callable[[], object] = tuple) -> Answer:
    """`meanwhile` is for work that can be left undone, like an import that is needed next."""
    process = _running.get()
    if process and process.stdin and process.stdout:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            pickle.dump((function, args), process.stdin)
            process.stdin.flush()
            meanwhile()
            return cast(Answer, pickle.load(process.stdout))
        _running.set(None)
    return function(*args)


def serve() -> None:
    """It ends at the first error, and when the other process closes the pipe or dies."""
    gc.set_threshold(1_000_000)
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # a library may print
    from tribocheck.pdf.rendering import render_pdf, renderer

    renderer()
    render_pdf(_REHEARSAL)
    while True:
        function, args = pickle.load(sys.stdin.buffer)
        pickle.dump(function(*args), answers)
        answers.flush()
