"""A device as scikit-rf corrects it. Standard input is JSON with a method and its data; output is re, im pairs."""
import json
import sys

import numpy as np
import skrf
from skrf.calibration import SOLT, TUGMultilineTRL, UnknownThru
from skrf.media import DefinedGammaZ0
from skrf.network import two_port_reflect

given = json.load(sys.stdin)
frequency = skrf.Frequency.from_f(given["device"]["frequencies"], unit="hz")
system = DefinedGammaZ0(frequency, z0=50)


def two_port(network):
    s = np.array(network["values"], dtype=float).view(complex).reshape(-1, 2, 2)
    return skrf.Network(frequency=frequency, s=s, z0=50)


def offset(standard):
    """The offset of a kit's standard, as a line of 1 m."""
    delay = standard["delay"]
    impedance = standard["impedance"]
    loss = standard["offsetLoss"] * np.sqrt(frequency.f / 1e9)
    alpha = loss * delay / (2 * impedance)
    gamma = alpha + 1j * (frequency.w * delay + alpha)
    z0 = impedance + (1 - 1j) * loss / (2 * frequency.w)
    return DefinedGammaZ0(frequency, z0_port=50, z0=z0, gamma=gamma).line(1, "m")


def ideal_reflects():
    kit = given["kit"]
    inductance = np.polynomial.polynomial.polyval(frequency.f, kit["short"]["inductance"])
    capacitance = np.polynomial.polynomial.polyval(frequency.f, kit["open"]["capacitance"])
    one_ports = [
        offset(kit["short"]) ** system.inductor(inductance) ** system.short(),
        offset(kit["open"]) ** system.shunt_capacitor(capacitance) ** system.open(),
        offset(kit["load"]) ** system.match(),
    ]
    return [two_port_reflect(one_port, one_port) for one_port in one_ports]


def measured_solt():
    standards = given["standards"]
    reflects = [standards["port1"][name] for name in ("short", "open", "load")]
    return [two_port(network) for network in [*reflects, standards["thru"]]]


def switch_terms():
    terms = two_port(given["switchTerms"])
    return terms.s21, terms.s12


def solt():
    return SOLT(measured_solt(), [*ideal_reflects(), offset(given["kit"]["thru"])])


def unknown_thru():
    # scikit-rf takes the sign from an estimate of the thru.
    estimate = offset({"delay": given["thruDelay"], "impedance": 50, "offsetLoss": 0})
    return UnknownThru(measured_solt(), [*ideal_reflects(), estimate], switch_terms=switch_terms())


def multiline():
    standards = given["standards"]
    lines = [{"source": standards["thru"], "length": 0}, *standards["lines"]]
    return TUGMultilineTRL(
        line_meas=[two_port(line["source"]) for line in lines],
        line_lengths=[line["length"] for line in lines],
        er_est=given["permittivity"],
        reflect_meas=two_port(standards["reflect"]),
        reflect_est=-1,
        switch_terms=switch_terms(),
    )


METHODS = {"solt": solt, "unknown thru": unknown_thru, "multiline": multiline}

corrected = METHODS[given["method"]]().apply_cal(two_port(given["device"]))
json.dump(np.ascontiguousarray(corrected.s).view(float).ravel().tolist(), sys.stdout)
