import os
import pickle
import re
import struct
import unittest
import warnings

from samples import MODEL, OPTIMUM, PROJECT, SAVED, InFolder, needs

import lpbasis
from lpbasis import Basis, BasisError, BasisWarning, Status

PLANT = PROJECT / "examples/plant.lp"


class FilesTest(InFolder):
    def test_a_basis_goes_there_and_back_under_any_name(self):
        basis = lpbasis.read(SAVED, model=MODEL)
        odd = self.folder / "-a b\n\u00e9\u6d41.yaml"
        lpbasis.write(basis, odd)
        lpbasis.convert(odd, self.folder / "warm", to="highs", model=MODEL)
        self.assertEqual(lpbasis.read(self.folder / "warm"), basis)
        self.assertAlmostEqual(lpbasis.evaluate(self.folder / "warm", MODEL).objective, OPTIMUM)

    @unittest.skipUnless(hasattr(os, "setxattr"), "only Linux has ACLs as attributes")
    def test_a_replaced_file_keeps_its_acl(self):
        file, key, nobody = self.file("basis.json", "{}"), "system.posix_acl_access", 2**32 - 1
        # The owner and one other user may write, and the group may do nothing.
        entries = (1, 6, nobody, 2, 6, 1234, 4, 0, nobody, 16, 6, nobody, 32, 0, nobody)
        acl = struct.pack("<I" + "HHI" * 5, 2, *entries)
        os.setxattr(file, key, acl)
        lpbasis.write(Basis({"x": "upper"}), file)
        self.assertEqual(os.getxattr(file, key), acl)

    def test_names_stay_text(self):
        basis = Basis({"a b\n\u00e9": "basic", '"\\': Status.UPPER}, {" \U0001f600": "lower"})
        lpbasis.write(basis, self.folder / "odd.json")
        self.assertEqual(lpbasis.read(self.folder / "odd.json"), basis)

    def test_a_basis_is_a_value(self):
        basis = Basis({"x": "basic", "y": "upper"}, {"r": "lower"})
        self.assertEqual((basis.columns["x"], f"{basis.rows['r']}"), ("basic", "lower"))
        self.assertEqual({basis}, {pickle.loads(pickle.dumps(basis))})
        self.assertNotEqual(basis, Basis({"x": "basic"}, {"r": "lower"}))
        self.assertEqual(repr(basis), "<Basis of 2 columns (1 basic) and 1 rows>")
        with self.assertRaisesRegex(ValueError, "tight"):
            Basis({"x": "tight"})

    def test_values_make_a_basis(self):
        values = self.file("run.csv", "name,value\ncoal_winter,7\ncoal_summer,2.5\ngas_summer,5.5\nwind_winter,3\n")
        with self.assertLogs("lpbasis") as said:
            found = lpbasis.evaluate(values, PLANT, solution=True)
        self.assertEqual((found.optimal, found.objective), (True, 43.75))
        self.assertEqual(found.columns["wind_winter"][:2], ("upper", 3))
        self.assertIn("made from its values", said.output[0])

    def test_repair_ignore_diff_and_check(self):
        old = Basis({"coal_winter#4": "basic", "oil#5": "upper"}, {"demand_winter#0": "lower"})
        new = lpbasis.read(old, model=PLANT, repair=True, ignore=re.compile(r"#\d+$"))
        self.assertEqual(lpbasis.diff(old, new, ignore=r"#\d+$"), [("column", "oil#5", "upper", "lower")])
        self.assertEqual(lpbasis.evaluate(new, PLANT).violations[0].name, "demand_summer")
        self.assertTrue(lpbasis.check(new, PLANT))
        self.assertIn(r"ignore=r'#\d+$'", lpbasis.check(old, PLANT).diagnostics[0].message)

    def test_patches_lead_from_basis_to_basis(self):
        first = Basis({"x": "basic", "y": "upper"}, {"r": "lower"})
        second, third = Basis({"z": "basic", "y": "upper"}, {"s": "upper"}), Basis({"x": "upper"})
        change = lpbasis.make_patch(first, second)
        self.assertEqual(change, Basis({"x": "lower", "z": "basic"}, {"r": "basic", "s": "upper"}))
        lpbasis.write(change, self.folder / "change.csv", strict=True)

        self.assertEqual(lpbasis.patch(first, self.folder / "change.csv"), second)
        self.assertEqual(lpbasis.patch(first, change, lpbasis.make_patch(second, third)), third)
        self.assertEqual(lpbasis.patch(first), first)
        with self.assertRaisesRegex(BasisError, "<patch 2>.* 2 basic columns and 1 nonbasic row"):
            lpbasis.patch(first, change, Basis({"x": "basic"}))

    @needs("pandas")
    def test_pandas_reads_a_table_with_no_options_and_saves_it_again(self):
        import pandas

        names = ["010", "1e3", "NA", "None", "=1+1", "a,b", " a ", "gr\u00f6\u00dfe"]
        basis = Basis(dict.fromkeys(names, "upper"))
        lpbasis.write(basis, self.folder / "basis.csv")
        table = pandas.read_csv(self.folder / "basis.csv")
        self.assertEqual([name.removeprefix("'") for name in table["name"]], names)
        table.to_csv(self.folder / "again.csv")
        self.assertEqual(lpbasis.read(self.folder / "again.csv", strict=True), basis)

    def test_the_canonical_form_is_the_same_for_two_solvers(self):
        sources = SAVED, SAVED.with_name("ranged.highs.bas")
        for source in sources:
            lpbasis.write(source, self.folder / f"{source.name}.yaml", model=MODEL, canonical=True)
        self.assertEqual(*((self.folder / f"{source.name}.yaml").read_text() for source in sources))
        names = list(lpbasis.read(SAVED, model=MODEL, canonical=True).columns)
        self.assertEqual(names, sorted(lpbasis.read(SAVED).columns))

    def test_advice_names_keyword_arguments(self):
        with self.assertRaisesRegex(BasisError, "pass the model with model=,"):
            lpbasis.read(self.file("run.csv", "name,value\nx,7\n"))
        with self.assertRaisesRegex(BasisError, "^repair=True .* needs model=$"):
            lpbasis.read(Basis({"x": "upper"}), repair=True)
        with self.assertRaisesRegex(BasisError, r"'ignore=': '\(--to' is not a regular expression"):
            lpbasis.read(SAVED, model=MODEL, ignore="(--to")

    def test_an_error_has_the_fields_of_its_diagnostic(self):
        with self.assertRaises(BasisError) as caught:
            lpbasis.read(self.file("bad.bas", "NAME\n XZ A R\nENDATA\n"))
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((error.file, error.line, error.column), (str(self.folder / "bad.bas"), 2, 2))
        with self.assertRaises(FileNotFoundError):
            lpbasis.read(self.folder / "missing.bas")
        with self.assertRaisesRegex(BasisError, "is not one of"):
            lpbasis.convert(SAVED, self.folder / "out", to="nothing")

    def test_a_warning_comes_from_the_callers_line(self):
        titled = self.file("titled.bas", "Monday\nNAME\nENDATA\n")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            lpbasis.read(titled)
        self.assertEqual([(each.category, each.filename) for each in caught], [(BasisWarning, __file__)])
        with self.assertRaisesRegex(BasisError, "strict"):
            lpbasis.read(titled, strict=True)

    def test_a_relative_path_is_read_anew_from_the_working_directory(self):
        lpbasis.read(SAVED)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        for name in "xy":
            self.file("here.bas", f"NAME\n UL {name}\nENDATA\n")
            self.assertEqual(list(lpbasis.read("here.bas").columns), [name])
