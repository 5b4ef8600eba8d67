"""Builds the Java suite, and puts it in the package as the zip has it."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PARTS = {
    "bas-cli/target/bas.jar": "lib/bas.jar",
    "bas-cli/src/dist/lib/launch.sh": "lib/launch.sh",
    "bas-cli/src/dist/bin/bas": "bin/bas",
}


class JavaHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if (Path(self.root) / "src/lpbasis/_java/lib/bas.jar").exists():
            return  # This is an unpacked source distribution, which has them.
        project = Path(self.root).parent
        build(project)
        package = "src/lpbasis" if self.target_name == "sdist" else "lpbasis"
        build_data["force_include"] |= {str(project / file): f"{package}/_java/{to}" for file, to in PARTS.items()}


def build(project: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("lpbasis: building needs Maven and a JDK, 17 or later; install them, or install a wheel")
    if not (project / "pom.xml").exists():
        raise SystemExit(
            "lpbasis: building needs the Java modules beside bas-python; install from the whole repository"
        )
    done = subprocess.run([maven, "-B", "-q", "-Dquick", "package"], cwd=project, stdin=subprocess.DEVNULL, check=False)
    if done.returncode:
        raise SystemExit("lpbasis: the build failed; it needs a JDK, 17 or later, on the PATH or in JAVA_HOME")
