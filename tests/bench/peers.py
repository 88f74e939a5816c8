"""One measurement of a peer, as the first call in a new process: WORK FILE [OUTPUT]. Prints JSON."""
import json
import sys
import time
from importlib.metadata import version

import numpy as np
import skrf

work, path, output = (sys.argv[1:] + [None, None])[:3]

if work == "versions":
    from threadpoolctl import threadpool_info

    blas = next(pool for pool in threadpool_info() if pool["user_api"] == "blas")
    print(f"scikit-rf {version('scikit-rf')}, numpy {np.__version__} "
          f"({blas['internal_api']}, {blas.get('architecture')} kernel), Python {sys.version.split()[0]}")
    sys.exit()

if work == "libvna":
    from libvna.data import NPData

    def run():
        data = NPData()
        data.load(path)
        return data.data_array
elif work == "read":
    def run():
        return skrf.Network(path).s
else:
    network = skrf.Network(path)
    identity = np.eye(network.nports)
    minus, plus = identity - network.s, 50 * (identity + network.s)
    run = {
        "convert": lambda: network.z,
        "solve": lambda: np.linalg.solve(minus, plus),
        "write": lambda: network.write_touchstone(output, form="ri"),
    }[work]

start = time.perf_counter()
result = run()
seconds = time.perf_counter() - start
values = np.ascontiguousarray(skrf.Network(output).s if work == "write" else np.asarray(result)).view(float).ravel()
print(json.dumps({"seconds": seconds, "sum": float(values @ (np.arange(values.size) % 97 + 1))}))
