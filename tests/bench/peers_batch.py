"""The everyday job on a batch in scikit-rf, as the first calls in a new process: PATTERN. Prints JSON."""
import glob
import json
import sys
import time

import numpy as np
import skrf


def timed(work):
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def checksum(arrays):
    values = np.concatenate([np.ravel(array) for array in arrays])
    return float(values @ (np.arange(values.size) % 97 + 1))


batch, read = timed(lambda: [skrf.Network(path) for path in sorted(glob.glob(sys.argv[1]))])
z, convert = timed(lambda: [network.z for network in batch])
k, k_time = timed(lambda: [network.stability for network in batch])
loss, loss_time = timed(lambda: [-network.s_db.diagonal(axis1=1, axis2=2).T for network in batch])
delay, delay_time = timed(lambda: [network.group_delay[:, 1, 0] for network in batch])

tables = k_time + loss_time + delay_time
sums = [checksum(np.real(array) for array in arrays) for arrays in (z, k, loss, delay)]
print(json.dumps({"seconds": read + convert + tables, "read": read, "convert": convert, "tables": tables, "sum": sums}))
