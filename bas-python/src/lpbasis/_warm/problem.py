"""A linopy model as arrays, with a key for each column and row that stays the same when the model changes."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np
import scipy.sparse

from .._basis import Basis
from .._lp import Axis, Lp, Matrix
from .arrays import WORDS, Array, ArrayLp, Bounds, Statuses


class Problem:
    def __init__(self, model: Any, options: Mapping[str, Any]) -> None:
        # These remove rows, and linopy would do them only later.
        if options.get("sanitize_zeros", True):
            model.constraints.sanitize_zeros()
        if options.get("sanitize_infinities", True):
            model.constraints.sanitize_infinities()
        matrices = model.matrices
        self.model, self.lp = model, _arrays(matrices, maximize=model.objective.sense == "max")
        self.column_labels, self.row_labels = matrices.vlabels, matrices.clabels
        keys = _Keys()
        self.column_keys = keys.of(model.variables, self.column_labels)
        self.row_keys = keys.of(model.constraints, self.row_labels)

    def names(self, *, with_coordinates: bool) -> tuple[list[str], list[str]]:
        """Returns the names that linopy gives the solver."""
        if with_coordinates:
            from linopy.io import get_printers_scalar

            columns, rows = get_printers_scalar(self.model, explicit_coordinate_names=True)
            return columns(self.column_labels), rows(self.row_labels) if len(self.row_labels) else []
        return [f"x{label}" for label in self.column_labels.tolist()], [
            f"c{label}" for label in self.row_labels.tolist()
        ]

    def for_java(self, columns: list[str], rows: list[str]) -> Lp:
        lp, entries = self.lp, self.lp.matrix.tocoo()
        costs = -lp.costs if lp.maximize else lp.costs
        return Lp(
            Axis(columns, *lp.columns), Axis(rows, *lp.rows), Matrix(entries.row, entries.col, entries.data), costs
        )

    def basis(self, statuses: Statuses) -> Basis:
        columns, rows = self.lp.fit(statuses)
        return Basis(
            dict(zip(self.column_keys, WORDS[columns].tolist(), strict=True)),
            dict(zip(self.row_keys, WORDS[rows].tolist(), strict=True)),
            complete=True,
        )


def _arrays(matrices: Any, *, maximize: bool) -> ArrayLp:
    matrix = scipy.sparse.csr_array((0, len(matrices.vlabels)) if matrices.A is None else matrices.A)
    if any(np.isnan(numbers).any() for numbers in (matrix.data, matrices.b, matrices.c, matrices.lb, matrices.ub)):
        raise ValueError("the model has a NaN")
    rows = Bounds(
        np.where(matrices.sense == "<", -np.inf, matrices.b), np.where(matrices.sense == ">", np.inf, matrices.b)
    )
    return ArrayLp(matrices.c, maximize, matrix, Bounds(matrices.lb, matrices.ub), rows)


class _Keys:
    """Makes keys such as `p[gas,2030-01-01 06:00:00]`. Users store them, so their form must never change."""

    def __init__(self) -> None:
        # Most constraints have the same hours, and turning a time into text is slow.
        self._last: dict[object, tuple[Any, Array]] = {}

    def of(self, items: Any, labels: Array) -> list[str]:
        """Returns the key for each of the labels of variables or constraints."""
        keys = np.empty(labels.max(initial=-1) + 1, dtype=object)
        for name in items:
            array = items[name].labels
            dimensions = sorted(array.dims, key=str)
            values = array.transpose(*dimensions).values
            is_used = (values >= 0) & (values < len(keys))
            texts: Array = str(name)
            for place, dimension in enumerate(dimensions):
                coordinates = self._coordinates(dimension, array.get_index(dimension))
                piece = ("," if place else "[") + coordinates + ("]" if place == len(dimensions) - 1 else "")
                texts = np.add.outer(np.asarray(texts, dtype=object), piece)
            keys[values[is_used]] = np.asarray(texts, dtype=object)[is_used]
        return list(keys[labels].tolist())

    def _coordinates(self, dimension: object, index: Any) -> Array:
        last = self._last.get(dimension)
        if last is None or not (last[0].dtype == index.dtype != object and last[0].equals(index)):
            last = self._last[dimension] = index, np.array(_texts(index), dtype=object)
        return last[1]


def _texts(index: Any) -> list[str]:
    """Quotes a coordinate that has a comma, and counts one that is repeated, so that no two keys are the same."""
    seen: dict[str, int] = {}
    texts = []
    for value in index:
        text = ";".join(map(str, value)) if isinstance(value, tuple) else str(value)
        text = json.dumps(text, ensure_ascii=False) if "," in text else text
        seen[text] = seen.get(text, 0) + 1
        texts.append(text if seen[text] == 1 else f"{text}#{seen[text]}")
    return texts
