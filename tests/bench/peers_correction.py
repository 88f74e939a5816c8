"""One method of correction in scikit-rf, as the first call in a new process: METHOD FOLDER. Prints JSON."""
import json
import sys
import time
from pathlib import Path

import numpy as np
import skrf
from skrf.calibration.deembedding import IEEEP370_SE_NZC_2xThru, IEEEP370_SE_ZC_2xThru, OpenShort


def gate(echoing):
    # The default window makes the edges of the band far worse.
    return echoing.s11.time_gate(start=0.6, stop=1.9, t_unit="ns", fft_window=None)


def extension(delayed):
    line = skrf.media.Freespace(delayed.frequency, z0_override=50).line(-600, "ps")
    return line ** delayed ** line


def pads(on_pads, opened, shorted):
    return OpenShort(opened, shorted).deembed(on_pads)


def plain(embedded, thru):
    return IEEEP370_SE_NZC_2xThru(thru).deembed(embedded)


def corrected(embedded, coupon):
    return IEEEP370_SE_ZC_2xThru(coupon, embedded).deembed(embedded)


METHODS = {
    "gate": (gate, ["echoing"]),
    "extension": (extension, ["delayed"]),
    "pads": (pads, ["on_pads", "open", "short"]),
    "plain": (plain, ["embedded", "thru"]),
    "corrected": (corrected, ["embedded", "coupon"]),
}


def timed(work):
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def read(name):
    return skrf.Network(Path(folder) / f"{name}.s2p")


method, folder = sys.argv[1:]
run, inputs = METHODS[method]
networks = [read(name) for name in inputs]

result, seconds = timed(lambda: run(*networks))
_, again = timed(lambda: run(*networks))

truth = read("delayed").s11 if method == "gate" else read("device")
print(json.dumps({"seconds": seconds, "again": again, "error": float(np.abs(result.s - truth.s).max())}))
