"""Answers from numpy and scipy. Standard input is JSON with a task and its matrices; so is the output."""
import json
import sys

import numpy as np

given = json.load(sys.stdin)


def real(name):
    matrix = given[name]
    return np.reshape(matrix["values"], (matrix["rows"], matrix["cols"]), order="F")


def triangle():
    """R by columns, with a positive diagonal."""
    r = np.linalg.qr(real("a"), mode="r")
    return (np.sign(np.diag(r))[:, None] * r).ravel(order="F")


def least_squares():
    """The shortest solution once the columns have unit length, by columns."""
    lengths = np.linalg.norm(real("a"), axis=0)
    scaled = np.linalg.lstsq(real("a") / lengths, real("b"), rcond=1e-12)[0]
    return (scaled / lengths[:, None]).ravel(order="F")


def eigenvalues():
    values = np.linalg.eigvals(real("a"))
    return np.column_stack([values.real, values.imag])


def singular_values():
    matrix = given["a"]
    entries = np.array(matrix["pairs"], dtype=float).view(complex)
    return np.linalg.svd(entries.reshape(matrix["rows"], matrix["cols"]), compute_uv=False)


TASKS = {task.__name__: task for task in [triangle, least_squares, eigenvalues, singular_values]}
json.dump(TASKS[given["task"]]().tolist(), sys.stdout)
