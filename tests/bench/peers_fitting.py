"""A passive model in scikit-rf, as the first call in a new process: FILE. Prints JSON."""
import contextlib
import json
import sys
import time
import warnings

import numpy as np
import skrf
from skrf.vectorFitting import VectorFitting

# Passivity is judged on this many points, from DC to this many times the top of the band, as in ours_fitting.ts.
POINTS = 20_001
REACH = 10

warnings.simplefilter("ignore")
network = skrf.Network(sys.argv[1])

start = time.perf_counter()
with contextlib.redirect_stdout(sys.stderr):
    fit = VectorFitting(network)
    fit.auto_fit()
    fit.passivity_enforce()
seconds = time.perf_counter() - start


def evaluate(frequencies):
    ports = range(network.nports)
    entries = [[fit.get_model_response(row, col, frequencies) for col in ports] for row in ports]
    return np.moveaxis(np.array(entries), -1, 0)


error = float(np.sqrt(np.mean(np.abs(evaluate(network.f) - network.s) ** 2)))
wide = evaluate(np.linspace(0, REACH * network.f[-1], POINTS))
sigma = float(np.linalg.svd(wide, compute_uv=False).max())
order = int(fit.get_model_order(fit.poles))
print(json.dumps({"seconds": seconds, "error": error, "order": order, "sigma": sigma}))
