"""The project's own models and bases, and a folder for each test."""

import contextlib
import importlib.util
import tempfile
import unittest
import warnings
from pathlib import Path

from lpbasis import BasisWarning

PROJECT = Path(__file__).resolve().parents[2]
MODELS = PROJECT / "support/bas-all/src/test/resources/models"
MODEL, SAVED = MODELS / "ranged.mps", MODELS / "ranged.soplex.bas"
OPTIMUM = -72.507628724


def needs(*packages):
    missing = [name for name in packages if not importlib.util.find_spec(name)]
    return unittest.skipIf(missing, f"{' and '.join(missing)} not installed")


@contextlib.contextmanager
def recorded_warnings():
    """Collects the package's warnings. assertWarns looks into every module, which Pyomo's lazy ones do not survive."""
    said = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", BasisWarning)
        warnings.showwarning = lambda message, kind, *_: said.append(str(message)) if kind is BasisWarning else None
        yield said


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name
