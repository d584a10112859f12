"""Checks the solver against itself, then writes the reference rows and the cuts that probe the method's limits."""
from __future__ import annotations

import random
from dataclasses import replace
from math import atan, cos, exp, log, pi, radians, sin, sqrt, tan

from project import TEST_RESOURCES, write_lines, write_rows

from .elements import MM, Case, Cut, Field, cut_of, field_of

RESULTS = ("theta1", "theta2", "max", "q1", "q2", "chip", "work", "tool")

# lambda, omega, sigma_b, V from and to, specific force in MPa
WORKS = ((41, 9.9e-6, 600, 25, 300, 2300), (19.7, 4.76e-6, 600, 30, 150, 2300), (11.35, 4.07e-6, 950, 12, 90, 1700),
         (167, 64.3e-6, 310, 100, 800, 850))


def cases(seed: int, count: int) -> list[Case]:
    rnd = random.Random(seed)

    def pick(low: float, high: float) -> float:
        return float(f"{exp(rnd.uniform(log(low), log(high))):.3g}")
    found = []
    for i in range(count):
        conductivity, diffusivity, strength, slow, fast, specific = WORKS[i % 4]
        gamma, s, t = rnd.choice((-6, 0, 0, 8, 15)), pick(0.08, 0.4), pick(0.8, 4)
        force = round(specific * s * t * rnd.uniform(0.85, 1.15))
        c = dict(lambda_w=conductivity, omega_w=diffusivity, sigma_b=strength, lambda_t=pick(20, 80),
                 V=pick(slow, fast), s=s,
                 t=t, phi=rnd.choice((45, 60, 90)), gamma=gamma, beta=60 if gamma > 0 else 90, k=pick(1.4, 3.2),
                 h=0 if i % 3 == 2 else pick(0.08, 0.5), Pz0=force,
                 Pn0=round(force * tan(atan(rnd.uniform(0.45, 0.75)) - radians(gamma))))
        found.append(c | rnd.choice(({}, {}, dict(geometry="orthogonal"))) | rnd.choice(({}, dict(friction="uniform"))))
    return found


def places(cut: Cut) -> dict[str, tuple[float, float]]:
    """Along and above, in m: two points in the chip, two in the part and two in the tool."""
    def off_rake(up: float, out: float) -> tuple[float, float]:
        return up * sin(cut.gamma) - out * cos(cut.gamma), up * cos(cut.gamma) + out * sin(cut.gamma)
    wake = sqrt(cut.omega_w * cut.l / cut.speed)
    return {"chip": off_rake(0.7 * cut.l, 0.1 * cut.a * cut.k), "free chip": off_rake(1.5 * cut.l, 0.5 * cut.a * cut.k),
            "part": (cut.h + 0.3 * cut.l, -0.3 * wake), "wake": (cut.h + cut.l, -wake),
            "tool": off_rake(0.6 * cut.l, -0.25 * cut.l), "tool body": off_rake(1.5 * cut.l, -cut.l)}


def rows(seed: int, count: int) -> list[str]:
    lines: list[str] = []
    for c in cases(seed, count):
        field = field_of(c)
        found, cut = field.results(), field.cut

        def add(call: str, value: float, relative: float, absolute: float, basis: str) -> None:
            lines.append(f"={call};{pairs(c)})\t{value:.5g}\t{relative:g}\t{absolute:.2g}\t3-D elements: {basis}")
        for function, which, name, relative in (
                ("CONTACT_TEMP", "rake", "theta1", 0.015), ("CONTACT_TEMP", "flank", "theta2", 0.015),
                ("CONTACT_TEMP", "mean", "theta", 0.015), ("TOOL_TEMP", "max", "max", 0.03),
                ("TOOL_FLUX", "rake", "q1", 0.06), ("TOOL_FLUX", "flank", "q2", 0.06)):
            if name in found:
                slack = 0.02 * found["q1"] * cut.l / cut.h if name == "q2" else 0
                add(f'{function}("{which}";"method";"field"', found[name], relative, slack, name)
        for body in ("chip", "work", "tool"):
            add(f'CUT_HEAT("{body}"', found[body], 0.05 * (body == "tool"), 0.01 * (body != "tool"),
                f"share of the {body}")
        for place, (along, above) in places(cut).items():
            along, above = round(along / MM, 4), round(above / MM, 4)
            add(f'CUT_TEMP("point";"along";{along:G};"above";{above:G}', field.at(along * MM, above * MM),
                0.05 if "tool" in place else 0.02, 0.005 * found["theta1"], place)
    return lines


def self_check() -> None:
    for c in cases(1, 4):
        coarse, fine = field_of(c).results(), field_of(c, 1.4).results()
        assert abs(coarse["chip"] + coarse["work"] + coarse["tool"] - 1) < 1e-8
        assert all(
            abs(coarse[n] / fine[n] - 1) < 3e-3 for n in ("theta1", "theta", "max", "tool", "chip")), (coarse, fine)
    # With no shear and no tool, a fast chip has the mean rise of a uniform source on a half-space.
    cut = replace(cut_of(cases(1, 1)[0]), h=0, speed=10, lambda_t=1e-9, shear_power=0, flank_power=0)
    fast = 4 / 3 * cut.rake_power / cut.lambda_w * sqrt(cut.omega_w * cut.k / (pi * cut.l * cut.speed))
    assert abs(Field(cut, "uniform").results()["theta1"] / fast - 1) < 0.01


def pairs(c: Case) -> str:
    return ";".join(f'"{n}";"{v}"' if isinstance(v, str) else f'"{n}";{v:G}' for n, v in c.items())


def probes() -> list[Case]:
    """One steel cut, with its wedge, speed, width, wear and tool each taken towards an extreme."""
    steel: Case = dict(lambda_w=41, omega_w=9.9e-6, sigma_b=600, lambda_t=50, V=100, s=0.2, t=2, phi=90, gamma=0,
                       beta=90, k=2.2, h=0.2, Pz0=900, Pn0=550)
    changes: list[Case] = [
        *(dict(beta=beta) for beta in (30, 45, 55, 75)), *(dict(beta=90 - g, gamma=g, Pn0=1400) for g in (-20, -35)),
        dict(gamma=30, beta=60, Pn0=50), *(dict(V=speed) for speed in (0.1, 1, 3, 10, 1000, 3000, 9000)),
        *(dict(t=t, Pz0=450 * t, Pn0=275 * t, geometry="orthogonal") for t in (0.1, 0.3, 0.7, 1.3, 20)),
        *(dict(h=h) for h in (0.0003, 0.003, 0.03, 1.5, 4)), dict(lambda_t=500), dict(lambda_t=5), dict(k=1), dict(k=7)]
    return [steel | change for change in changes]


def solved(kind: str, found: list[Case]) -> list[str]:
    results = ((c, field_of(c).results()) for c in found)
    return ["\t".join([kind, pairs(c), *(f"{r[n]:.5g}" if n in r else "NaN" for n in RESULTS)]) for c, r in results]


if __name__ == "__main__":
    self_check()
    write_rows("cut-field", rows(5, 8))
    ordinary = [{n: v for n, v in c.items() if n not in ("geometry", "friction")} for c in cases(22, 12)]
    write_lines(TEST_RESOURCES / "org/heatsheet/catalogue/cutting/full-solutions.tsv",
                ["\t".join(["kind", "inputs", *RESULTS]), *solved("ordinary", ordinary), *solved("probe", probes())])
