"""The Java process, seen from scripts that are forked, interrupted and killed."""

import os
import signal
import subprocess
import sys
import textwrap
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from samples import MODEL, SAVED, InFolder

import lpbasis
from lpbasis import _child


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False).stdout
    return bool(state.strip()) and not state.strip().startswith("Z")


@unittest.skipIf(os.name == "nt", "these take signals and named pipes")
class ProcessTest(InFolder):
    def script(self, body, **environment):
        """Starts a script that has made one call, and returns it with the number of its Java process."""
        os.mkfifo(self.folder / "pipe")
        (self.folder / "tmp").mkdir()
        start = f"import lpbasis, os, time\nsaved = {str(SAVED)!r}\nfirst = lpbasis.read(saved)\n"
        start += "print(lpbasis._child._child.process.pid, flush=True)\n"
        script = subprocess.Popen(
            [sys.executable, "-c", start + textwrap.dedent(body)],
            cwd=self.folder,
            stdout=subprocess.PIPE,
            text=True,
            env=dict(os.environ, TMPDIR=str(self.folder / "tmp"), **environment),
            start_new_session=True,
        )
        self.addCleanup(script.wait)
        self.addCleanup(script.stdout.close)
        self.addCleanup(script.kill)
        return script, int(script.stdout.readline())

    def long_call(self):
        """Returns once Java has opened the named pipe, on which it then waits."""
        self.addCleanup(os.close, os.open(self.folder / "pipe", os.O_WRONLY))

    def assert_ends(self, pid):
        deadline = time.monotonic() + 60
        while is_running(pid) and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertFalse(is_running(pid))

    def test_threads_get_their_own_answers(self):
        bases = [lpbasis.Basis({f"x{number}": "upper"}) for number in range(40)]
        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(pool.map(lpbasis.read, bases)), bases)

    def test_a_fork_has_a_child_of_its_own_and_nothing_is_left(self):
        script, java = self.script("""
            ours = lpbasis._child._child.process.pid
            if os.fork() == 0:
                print(lpbasis.read(saved) == first, lpbasis._child._child.process.pid != ours)
                raise SystemExit
            os.wait()
            print(lpbasis.read(saved) == first, lpbasis._child._child.process.pid == ours)
        """)
        self.assertEqual(script.stdout.read(), "True True\nTrue True\n")
        self.assert_ends(java)
        self.assertEqual(os.listdir(self.folder / "tmp"), [])

    def test_java_may_log(self):
        script, _ = self.script(
            "print(lpbasis.read(saved) == first)", JAVA_TOOL_OPTIONS="-Xlog:gc", JAVA_OPTS="-verbose:class"
        )
        self.assertEqual(script.stdout.read(), "True\n")

    def test_ctrl_c_ends_a_long_call_and_not_the_next(self):
        script, java = self.script("""
            import signal
            signal.signal(signal.SIGINT, signal.default_int_handler)
            try:
                lpbasis.read("pipe")
            except KeyboardInterrupt:
                print(lpbasis.read(saved) == first)
        """)
        self.long_call()
        os.killpg(script.pid, signal.SIGINT)
        self.assertEqual(script.stdout.read(), "True\n")
        self.assert_ends(java)

    def test_a_child_that_is_killed_between_calls_is_replaced(self):
        before = lpbasis.evaluate(SAVED, MODEL)
        _child._child.process.kill()
        self.assertEqual(lpbasis.evaluate(SAVED, MODEL), before)

    def test_a_child_that_is_killed_at_work_gives_an_error(self):
        script, java = self.script("""
            try:
                lpbasis.read("pipe")
            except lpbasis.BasisError as error:
                print("killed" in str(error), lpbasis.read(saved) == first)
        """)
        self.long_call()
        os.kill(java, signal.SIGKILL)
        self.assertEqual(script.stdout.read(), "True True\n")

    def test_too_little_memory_is_an_error_that_says_so(self):
        script, _ = self.script(
            """
            for count in (400_000, 3_000_000):  # The second does not even fit as a request.
                try:
                    lpbasis.read(lpbasis.Basis(dict.fromkeys(map("x{:020}".format, range(count)), "upper")))
                except lpbasis.BasisError as error:
                    print("-Xmx" in str(error), lpbasis.read(saved) == first)
        """,
            JAVA_OPTS="-Xmx32m",
        )
        self.assertEqual(script.stdout.read(), "True True\nTrue True\n")

    def test_no_java_outlives_a_parent_that_is_killed_at_work(self):
        script, java = self.script("""
            if os.fork() == 0:
                time.sleep(100)
                os._exit(0)
            lpbasis.read("pipe")
        """)
        self.addCleanup(os.killpg, script.pid, signal.SIGKILL)
        self.long_call()
        script.kill()
        self.assert_ends(java)
