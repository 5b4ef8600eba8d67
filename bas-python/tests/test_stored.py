"""What users stored with a release. Never edit the files in `stored`; add a folder for a later release."""

import pickle
import re
from pathlib import Path

from samples import PROJECT, InFolder, needs
from test_solve import dispatch

import lpbasis

STORED = Path(__file__).parent / "stored/c72f922"


def unpickled(name):
    return pickle.loads((STORED / name).read_bytes())


class StoredTest(InFolder):
    def test_a_pickled_basis_opens_whole(self):
        basis = unpickled("read.pickle")
        self.assertEqual((basis.name, basis.dialect, basis.row_sides), ("every key", "xpress", "slack"))
        self.assertEqual(basis.rows, {"tight": "upper", "loose": "basic"})
        lpbasis.write(basis, self.folder / "pickled.json")
        lpbasis.convert(PROJECT / "bas-json/src/test/resources/version-1.json", self.folder / "source.json")
        self.assertEqual((self.folder / "pickled.json").read_text(), (self.folder / "source.json").read_text())

    @needs("linopy", "highspy")
    def test_a_basis_that_solve_returned_needs_no_pivot(self):
        def pivots(start):
            log = self.folder / "log"
            log.unlink(missing_ok=True)
            basis = lpbasis.solve(dispatch(0), start=start, log_fn=log, presolve="off")
            self.assertEqual(basis, unpickled("solve.pickle"))
            return int(re.search(r"Simplex +iterations: (\d+)|Objective value", log.read_text())[1] or 0)

        self.assertGreater(pivots(None), 0)
        self.assertEqual([pivots(unpickled("solve.pickle")), pivots(STORED / "solve.json")], [0, 0])
