"""Answers from scikit-rf. Standard input is a JSON list of {networks, expression}; output is each value as re, im pairs."""
import json
import sys
import warnings

import numpy as np
import skrf
from skrf.calibration.deembedding import IEEEP370_FD_QM
from skrf.network import connect, innerconnect  # noqa: F401 (used by the expressions)

warnings.simplefilter("ignore")


def build(given):
    ports = len(given["references"])
    s = np.array(given["values"], dtype=float).view(complex).reshape(-1, ports, ports)
    frequency = skrf.Frequency.from_f(given["frequencies"], unit="hz")
    network = skrf.Network(frequency=frequency, s=s, z0=np.tile(given["references"], (len(s), 1)))
    if "noise" in given:
        noise = given["noise"]
        gamma = np.array(noise["gammaOpt"], dtype=float).view(complex)
        network.set_noise_a(frequency, np.array(noise["nfMinDb"]), gamma, np.array(noise["rn"]))
    return network


def changed(network, method, *args, **options):
    """The network after one of the methods that work in place."""
    getattr(network, method)(*args, **options)
    return network


def grid(frequencies):
    return skrf.Frequency.from_f(frequencies, unit="hz")


def offset_line(frequency, delay, loss, impedance):
    """The offset of a kit's standard on 50 ohms, as a line of R, L and C with skin effect."""
    resistance = loss * delay * np.sqrt(frequency.f / 1e9)
    inductance = delay * impedance + resistance / frequency.w
    medium = skrf.media.DistributedCircuit(frequency, z0_port=50, R=resistance, L=inductance, C=delay / impedance, G=0)
    return medium.line(1, "m")


def kit_end(frequency, kind, coefficients):
    """The capacitor of an open or the inductor of a short, on 50 ohms."""
    medium = skrf.media.DefinedGammaZ0(frequency, z0=50)
    value = np.polynomial.polynomial.polyval(frequency.f, coefficients)
    part = medium.capacitor(value) if kind == "open" else medium.inductor(value)
    return part ** medium.short()


def metrics(network):
    result = IEEEP370_FD_QM().check_se_quality(network)
    return [result[name]["value"] for name in ("passivity", "reciprocity", "causality")]


answers = []
for case in json.load(sys.stdin):
    value = eval(case["expression"], {**globals(), **dict(zip("abc", map(build, case["networks"])))})
    answers.append(np.ascontiguousarray(value, dtype=complex).view(float).ravel().tolist())
json.dump(answers, sys.stdout)
