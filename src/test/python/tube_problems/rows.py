"""Writes tube-problems.tsv: turbulent flow, and the other questions that textbooks ask of a tube."""

from __future__ import annotations

import random
from math import exp, log, pi

from scipy.integrate import quad
from scipy.optimize import brentq

from project import write_rows
from tube.solvers import Case, RANGE, fluid, tube, unit_flux

Values = dict[str, float]
TRANSITION = 2300


def gnielinski(reynolds: float, prandtl: float, friction: float) -> float:
    eighth = friction / 8
    return eighth * (reynolds - 1000) * prandtl / (1 + 12.7 * eighth**0.5 * (prandtl ** (2 / 3) - 1))


def mass_flow(case: Case, density: float) -> float:
    area = pi * (case["D"] / 1000) ** 2 / 4
    if "mdot" in case:
        return case["mdot"]
    if "w_in" in case:
        return case["w_in"] * area * fluid(case["fluid"], case["Tin"])["rho"]
    return density * (case["w"] * area if "w" in case else case["flow"] / 60000)


def turbulent(case: Case, capacity: float, developed: float) -> Values:
    bore, length = case["D"] / 1000, case["x"] / 1000
    gain = (bore / length) ** (2 / 3)
    mean, local = developed * (1 + gain), developed * (1 + gain / 3)
    surface = pi * bore * length
    if "qw" in case:
        flux = case["qw"]
        bulk = case["Tin"] + flux * surface / capacity
    else:
        goal, outside = (case["Tw"], 0) if "Tw" in case else (case["Tf"], 1 / case["h"])
        bulk = goal + (case["Tin"] - goal) * exp(-surface / (outside + 1 / mean) / capacity)
        flux = (goal - bulk) / (outside + 1 / local)
    return dict(Tb=bulk, T_wall=bulk + flux / local, flux=flux, htc=local, htc_m=mean, htc_dev=developed)


def laminar(case: Case, properties: Values, mdot: float) -> Values:
    geometry = {name: value for name, value in case.items() if name in ("D", "x", "Tin", "Tw", "qw", "h", "Tf")}
    modes = tube(geometry | properties | dict(mdot=mdot))
    found = dict(Tb=modes["bulk"], T_wall=modes["wall"], flux=modes["flux"], htc=modes["htc"])
    if "h" not in case:
        found["htc_dev"] = (48 / 11 if "qw" in case else 3.6567934578) * properties["k"] / (case["D"] / 1000)
    return found


def with_properties(case: Case, properties: Values, is_turbulent: bool) -> Values:
    rho, cp, k, mu = (properties[name] for name in ("rho", "cp", "k", "mu"))
    bore, mdot = case["D"] / 1000, mass_flow(case, rho)
    speed = 4 * mdot / (pi * bore**2 * rho)
    reynolds, prandtl = rho * speed * bore / mu, mu * cp / k
    if is_turbulent:
        held = max(reynolds, TRANSITION)
        friction = (0.79 * log(held) - 1.64) ** -2
        found = turbulent(case, mdot * cp, gnielinski(held, prandtl, friction) * k / bore)
    else:
        friction = 64 / reynolds
        found = laminar(case, properties, mdot)
    return found | dict(
        Re=reynolds,
        Q=mdot * cp * (found["Tb"] - case["Tin"]),
        dp=friction * case["x"] / case["D"] * rho * speed**2 / 2,
        x_heat=case["D"] * (10 if is_turbulent else 0.05 * reynolds * prandtl),
    )


def in_regime(case: Case, is_turbulent: bool) -> Values:
    if "fluid" not in case:
        return with_properties(case, {name: case[name] for name in ("rho", "cp", "k", "mu")}, is_turbulent)

    def at(temperature: float) -> Values:
        return with_properties(case, fluid(case["fluid"], temperature), is_turbulent)

    return at(brentq(lambda t: (case["Tin"] + at(t)["Tb"]) / 2 - t, *RANGE[case["fluid"]], xtol=1e-7))


def solved(case: Case) -> Values:
    found = in_regime(case, False)
    return found if found["Re"] <= TRANSITION else in_regime(case, True)


def mean_under_flux(case: Case) -> float:
    """Integrates over the cube root of X, in which wall less bulk is smooth."""
    end = pi * case["x"] / 1000 * case["k"] / (2 * case["mdot"] * case["cp"])
    excess = quad(lambda u: 3 * u * u * (unit_flux(end * u**3, 1) - 4 * end * u**3), 0, 1, epsrel=1e-6)[0]
    return 2 * case["k"] / (case["D"] / 1000) / excess


def row(name: str, case: Case, value: float, basis: str, relative: float = 2e-3) -> str:
    pairs = ";".join(f'"{n}";"{v}"' if isinstance(v, str) else f'"{n}";{v:.8G}' for n, v in case.items())
    tolerance = "0\t0.05" if name.startswith("T") else f"{relative:g}\t0"
    return f'=HEAT_VALUE("tube";"{name}";{pairs})\t{value:.7g}\t{tolerance}\t{basis}'


def without(case: Case, name: str) -> Case:
    return {other: value for other, value in case.items() if other != name}


def rows_of(case: Case, wall: str, basis: str, rnd: random.Random) -> list[str]:
    found = solved(case)
    assert (found["Re"] > TRANSITION) == basis.startswith("turbulent")
    lines = [row(name, case, found[name], basis) for name in ["Tb", *rnd.sample(sorted(set(found) - {"Tb"}), 2)]]
    if wall != "h":
        unknown = rnd.choice(["x", wall])
        lines.append(row(unknown, without(case, unknown) | dict(Tb=found["Tb"]), case[unknown], "outlet given", 5e-3))
    if wall == "Tw":
        first, last = case["Tw"] - case["Tin"], case["Tw"] - found["Tb"]
        lines.append(row("LMTD", case, (first - last) / log(first / last), basis))
    if wall == "qw" and basis == "laminar":
        lines.append(row("htc_m", case, mean_under_flux(case), "mean under a flux"))
        lines.append(row("Tb", without(case, "qw") | dict(Q=f"{found['Q']:.7g} W"), found["Tb"], "heater power given"))
    return lines


def rows(seed: int) -> list[str]:
    rnd, lines = random.Random(seed), []

    def pick(low: float, high: float) -> float:
        return float(f"{exp(rnd.uniform(log(low), log(high))):.3g}")

    glycol = dict(rho=pick(1030, 1060), cp=pick(3300, 3600), k=pick(0.4, 0.45), mu=pick(0.002, 0.003))
    for stream, heat, basis in (
        (dict(fluid="water", flow=pick(8, 30)), 2e4, "turbulent"),
        (glycol | dict(w=pick(2, 4)), 2e4, "turbulent"),
        (dict(fluid="air", w_in=pick(12, 30)), 400, "turbulent, speed at the inlet"),
        (dict(fluid="air", w_in=pick(0.8, 1.4)), 40, "laminar, speed at the inlet"),
        (glycol | dict(mdot=pick(0.01, 0.03)), 2e3, "laminar"),
    ):
        for wall in (dict(Tw=pick(55, 90)), dict(qw=round(heat * pick(1, 2))), dict(h=pick(20, 900), Tf=pick(3, 9))):
            case = stream | dict(D=pick(12, 20), x=pick(400, 1500), Tin=pick(15, 40)) | wall
            lines += rows_of(case, next(iter(wall)), basis, rnd)
    return lines


if __name__ == "__main__":
    write_rows("tube-problems", rows(4))
