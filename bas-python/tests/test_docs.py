"""Runs what the docs show. A comment after a print is what it prints."""

import os
import re
import shutil
import unittest

from samples import PROJECT, InFolder, needs


@needs("pypsa", "highspy", "gurobipy", "pyomo", "pulp")
@unittest.skipUnless(shutil.which("cbc"), "cbc not installed")
class DocsTest(InFolder):
    def printed_by(self, block):
        printed = []
        exec(block, {"print": lambda *values: printed.append(" ".join(map(str, values)))})
        return printed

    def test_the_rule_has_the_numbers_of_the_code(self):
        from lpbasis._warm import declining

        page = " ".join((PROJECT / "docs/python.md").read_text().split())
        self.assertIn(f"at least {declining.LEAST_SHARE_OF_COLUMNS:.0%} of the start's columns", page)
        self.assertRegex(page, f"budget is {declining.PIVOTS_PER_ROW:.0%} [^.]* at least {declining.LEAST_PIVOTS:,}[.]")

    def test_each_example_prints_what_is_shown(self):
        shutil.copytree(PROJECT / "examples", self.folder / "examples")
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        pages = (PROJECT / "README.md").read_text() + (PROJECT / "docs/python.md").read_text()
        blocks = re.findall(r"(?ms)^```python\n(.*?)^```$", pages)
        self.assertTrue(blocks)
        for number, block in enumerate(blocks, 1):
            with self.subTest(number):
                self.assertEqual(self.printed_by(block), re.findall(r"(?m)^print\(.*\)  # (.*)$", block))
