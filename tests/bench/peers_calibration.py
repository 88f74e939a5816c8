"""Multiline TRL in scikit-rf, as the first call in a new process: METHOD FOLDER LENGTH... Prints JSON."""
import json
import sys
import time
from pathlib import Path

import numpy as np
import skrf
from skrf.calibration import NISTMultilineTRL, TUGMultilineTRL

method, folder, *length_texts = sys.argv[1:]


def read(name):
    return skrf.Network(Path(folder) / f"{name}.s2p")


lengths = [0, *map(float, length_texts)]
lines = [read(f"line_{index}") for index in range(len(length_texts))]
thru, reflect, terms, raw = map(read, ["thru", "reflect", "switch_terms", "raw"])
options = {"er_est": 5, "switch_terms": (terms.s21, terms.s12)}


def tug():
    return TUGMultilineTRL([thru, *lines], lengths, reflect_meas=reflect, reflect_est=-1, **options)


def nist():
    return NISTMultilineTRL([thru, reflect, *lines], Grefls=[-1], l=lengths, **options)


def timed(calibrate):
    start = time.perf_counter()
    result = calibrate().apply_cal(raw)
    return result, time.perf_counter() - start


METHODS = {"tug": tug, "nist": nist}

result, seconds = timed(METHODS[method])
_, again = timed(METHODS[method])

error = float(np.abs(result.s - read("device").s).max())
print(json.dumps({"seconds": seconds, "again": again, "error": error}))
