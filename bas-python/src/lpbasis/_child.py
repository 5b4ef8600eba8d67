"""The one Java process that serves this one, over its pipes."""

import atexit
import contextlib
import os
import struct
import subprocess
import tempfile
import threading
from collections.abc import Sequence

from . import _launch
from ._diagnostics import BasisError

RECEIVED = b"\x06"
JAVA_OPTIONS = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
SETTINGS = ("BAS_PLUGINS", *JAVA_OPTIONS)


class _EndedError(Exception):
    def __init__(self, at_work: bool) -> None:
        self.at_work = at_work


class _Child:
    def __init__(self) -> None:
        self.settings = _settings()
        ours, theirs = os.pipe()
        # Unbuffered, like the requests, so that a fork has nothing half-done to flush.
        self.responses = os.fdopen(ours, "rb", buffering=0)
        try:
            self._start(theirs)
        finally:
            os.close(theirs)

    def _start(self, pipe: int) -> None:
        # Java logs to standard output, so the responses go elsewhere if the system can name a pipe.
        has_name = os.path.exists(f"/dev/fd/{pipe}")
        words, environment = _launch.command(f"-Dbas.serve={f'/dev/fd/{pipe}' if has_name else '-'}")
        plugins = filter(None, environment.get("BAS_PLUGINS", "").split(os.pathsep))
        environment["BAS_PLUGINS"] = os.pathsep.join(map(os.path.abspath, plugins))
        self.log = tempfile.TemporaryFile()  # noqa: SIM115 (it lives as long as the child, and has no name)
        # In a session of its own, out of Ctrl-C's reach.
        self.process = subprocess.Popen(
            words,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=self.log if has_name else pipe,
            stderr=self.log,
            pass_fds=[pipe] if has_name else [],
            env=environment,
            cwd=os.sep,
            start_new_session=True,
        )
        assert self.process.stdin
        self.requests = self.process.stdin

    def exchange(self, request: Sequence[bytes]) -> list[bytes]:
        framed = (piece for part in request for piece in (struct.pack(">i", len(part)), part))
        unsent = memoryview(b"".join([struct.pack(">i", len(request)), *framed]))
        with contextlib.suppress(OSError):  # If it has died, no receipt comes.
            while unsent:
                unsent = unsent[self.requests.write(unsent) :]
        receipt = self.responses.read(1)
        if not receipt:
            raise _EndedError(at_work=False)
        if receipt != RECEIVED:
            variables = " or ".join(filter(os.environ.get, JAVA_OPTIONS)) or "its options"
            raise BasisError(f"Java printed something of its own; remove from {variables} whatever makes it log")
        return [self._read(self._read_number()) for _ in range(self._read_number())]

    def _read_number(self) -> int:
        return int.from_bytes(self._read(4), "big")

    def _read(self, length: int) -> bytes:
        pieces = []
        while length:
            pieces.append(self.responses.read(min(length, 1 << 20)))
            if not pieces[-1]:
                raise _EndedError(at_work=True)
            length -= len(pieces[-1])
        return b"".join(pieces)

    def stop(self) -> str:
        """Ends it by closing its input, on which it removes any half-written file. Returns how it ended."""
        self.requests.close()
        self.responses.close()
        try:
            self.process.wait(5)
        except subprocess.TimeoutExpired:
            self.process.kill()
        status = self.process.wait()
        with self.log:
            self.log.seek(0)
            said = self.log.read().decode(errors="replace").strip()[-1000:]
        how = (
            f"was killed by signal {-status}, perhaps for want of memory"
            if status < 0
            else f"ended with status {status}"
        )
        return f"{how}: {said}" if said else how

    def disown(self) -> None:
        """Lets go of it after a fork. An open pipe would keep it alive after its parent."""
        for file in (self.requests, self.responses, self.log):
            file.close()
        self.process.returncode = 0


_child: _Child | None = None
_lock = threading.Lock()


def _settings() -> list[str | None]:
    return [os.environ.get(name) for name in SETTINGS]


def exchange(request: Sequence[bytes]) -> list[bytes]:
    """Returns the response to a request. Threads take turns."""
    global _child
    with _lock:
        if _child and _child.settings != _settings():
            _stop()
        while True:
            is_new = _child is None
            _child = _child or _Child()
            try:
                return _child.exchange(request)
            except _EndedError as ended:
                how = _stop()
                if ended.at_work or is_new:
                    raise BasisError(f"the Java process {how}; the next call starts another") from None
            except BaseException:  # Such as Ctrl-C, after which the response would come to the wrong call.
                _stop()
                raise


def _stop() -> str:
    global _child
    child, _child = _child, None
    return child.stop() if child else ""


def _forget() -> None:
    global _child, _lock
    if _child:
        _child.disown()
    _child, _lock = None, threading.Lock()


atexit.register(_stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
