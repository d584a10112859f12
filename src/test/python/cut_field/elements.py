"""The cut by quadratic finite elements in three dimensions.

Part and chip are a slab with insulated sides, in plug flow that turns at the shear plane. The tool is an endless
insulated wedge, cold at 2000 widths. They are joined node by node. The width, and the tool's angle,
are separated by the
eigenvectors of their own element matrices, which is exact for the mesh.
"""
from __future__ import annotations

from dataclasses import dataclass, replace
from math import asin, atan2, ceil, cos, hypot, inf, pi, radians, sin, sqrt, tan
from typing import Callable

import numpy as np
import scipy.linalg as la
import scipy.sparse as sp
from scipy.sparse.linalg import splu

MM = 1e-3
Array = np.ndarray
Case = dict[str, "float | str"]
FRICTION = {"uniform": np.ones_like, "sticking": lambda u: np.minimum(1, 2 * (1 - u))}
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(5)
POINTS, WEIGHTS = (POINTS + 1) / 2, WEIGHTS / 2


def shapes(t: Array) -> Array:
    return np.array([(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)])


SHAPES, SLOPES = shapes(POINTS), np.array([4 * POINTS - 3, 4 - 8 * POINTS, 4 * POINTS - 1])


@dataclass(frozen=True)
class Cut:
    """SI. The three powers are per unit width."""
    a: float
    b: float
    l: float
    h: float
    k: float
    speed: float
    gamma: float
    shear: float
    beta: float
    lambda_w: float
    omega_w: float
    lambda_t: float
    shear_power: float
    rake_power: float
    flank_power: float


def cut_of(c: Case) -> Cut:
    gamma, phi, k, speed = radians(c["gamma"]), radians(c["phi"]), c["k"], c["V"] / 60
    a, b, h = c["s"] * MM * sin(phi), c["t"] * MM / sin(phi), c["h"] * MM
    rake = speed / k * (c["Pz0"] * sin(gamma) + c["Pn0"] * cos(gamma))
    return Cut(a, b, 2 * a * (k * (1 - tan(gamma)) + 1 / cos(gamma)), h, k, speed, gamma,
               asin(cos(gamma) / sqrt(k * k - 2 * k * sin(gamma) + 1)), radians(c["beta"]), c["lambda_w"], c["omega_w"],
               c["lambda_t"], (c["Pz0"] * speed - rake) / b, rake / b, 0.25 * c["sigma_b"] * 1e6 * h * speed)


def mesh(marks: list[float], sizes: list[float], growth: float) -> Array:
    """Element ends through the marks; the size grows from each mark's own with the distance from it."""
    ends = [marks[0]]
    for low, high in zip(marks, marks[1:]):
        t = np.geomspace(1e-10, 0.5, 1500)
        x = low + (high - low) * np.r_[0, t, 1 - t[-2::-1], 1]
        density = 1 / np.min([size + growth * abs(x - mark) for mark, size in zip(marks, sizes)], axis=0)
        count = np.r_[0, np.cumsum(np.diff(x) * (density[1:] + density[:-1]) / 2)]
        ends += [*np.interp(np.linspace(0, count[-1], ceil(count[-1]) + 1), count, x)[1:-1], high]
    return np.array(ends)


def nodes(ends: Array) -> Array:
    return np.interp(np.arange(2 * len(ends) - 1) / 2, np.arange(len(ends)), ends)


def form(ends: Array, test: Array, trial: Array, power: int, weight: Callable = np.ones_like) -> sp.csr_matrix:
    size = np.diff(ends)[:, None]
    values = np.einsum("ig,jg,eg->eij", test, trial, WEIGHTS * weight(ends[:-1, None] + size * POINTS) * size ** power)
    row = np.broadcast_to(2 * np.arange(len(size))[:, None, None] + np.arange(3)[:, None], values.shape)
    return sp.csr_matrix((values.ravel(), (row.ravel(), row.transpose(0, 2, 1).ravel())))


def mass(ends: Array, weight: Callable = np.ones_like) -> sp.csr_matrix:
    return form(ends, SHAPES, SHAPES, 1, weight)


def stiffness(ends: Array, weight: Callable = np.ones_like) -> sp.csr_matrix:
    return form(ends, SLOPES, SLOPES, -1, weight)


def load(ends: Array, weight: Callable = np.ones_like) -> Array:
    return np.asarray(mass(ends, weight).sum(1)).ravel()


def modes(stiff: sp.csr_matrix, heavy: sp.csr_matrix, shift: float) -> tuple[Array, Array]:
    scale = 1 / np.sqrt((stiff + shift * heavy).diagonal())
    stiff, heavy = (scale[:, None] * m.toarray() * scale for m in (stiff, heavy))
    mu, vectors = la.eigh(heavy, stiff + shift * heavy)
    return np.maximum(1 / mu - shift, 0), scale[:, None] * vectors / np.sqrt(mu)


def between(ends: Array, values: Array, x: float) -> Array:
    i = min(max(np.searchsorted(ends, x) - 1, 0), len(ends) - 2)
    return shapes((x - ends[i]) / (ends[i + 1] - ends[i])) @ values[2 * i:2 * i + 3]


def factored(matrix: sp.spmatrix):
    return splu(sp.csc_matrix(matrix), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01)


class Field:
    """A cut in the middle of an endless edge. Temperatures are means across the width, and heats are per unit width."""

    def __init__(self, cut: Cut, friction: str, fine: float = 1) -> None:
        self.cut, self.growth = cut, 0.8 / fine
        depth = cut.omega_w / cut.speed
        least, reach = min(depth, cut.a / 10) / 4 / fine ** 2, 30 * depth * cut.k + 4 * max(cut.l, cut.h, cut.a * cut.k)
        self.cold = 2000 * max(cut.b, reach / 20)
        marks = sorted({0, cut.l, cut.h, reach, self.cold})
        sizes = [least if not p else inf if p >= reach else min(2 * least, p / 200 / fine ** 2) for p in marks]
        self.radial = mesh(marks, sizes, 0.8 * self.growth)
        self.rake_ends, self.flank_ends, self.behind = (self.radial[self.radial <= p] for p in (cut.l, cut.h, reach))
        self.ahead = mesh([-reach - cut.a / tan(cut.shear), 0], [inf, least], 0.8 * self.growth)
        self.layer = mesh([0, cut.a], [least / cut.k, 4 * least], self.growth)
        self.below = mesh([-reach, 0], [inf, least], self.growth)
        self.edge_size = cut.b / 80 / fine ** 2
        self.across = mesh([0, cut.b / 2], [inf, self.edge_size], 1.5 * self.growth)
        self.assemble()
        self.solve(friction)

    def assemble(self) -> None:
        cut, count = self.cut, 0
        pieces = []
        for along in (self.ahead, self.behind):
            for up in (self.layer, self.below):
                shape = (2 * len(along) - 1, 2 * len(up) - 1)
                pieces.append(count + np.arange(shape[0] * shape[1]).reshape(shape))
                count += pieces[-1].size
        uncut, under, chip, finished = pieces
        under[:, -1] = uncut[:, 0]
        chip[0], finished[0] = uncut[-1], under[-1]
        used = np.unique(np.concatenate([p.ravel() for p in pieces]))
        self.uncut, self.under, self.chip, self.finished = (np.searchsorted(used, p) for p in pieces)
        self.size, self.skew = len(used), sin(cut.shear - cut.gamma) / sin(cut.shear)
        self.plane = self.heavy = sp.csr_matrix((self.size, self.size))
        for ids, x, y, skew, thick in ((self.uncut, self.ahead, self.layer, -1 / tan(cut.shear), 1),
                                       (self.under, self.ahead, self.below, 0, 1),
                                       (self.chip, self.behind, self.layer, self.skew, cut.k),
                                       (self.finished, self.behind, self.below, 0, 1)):
            place = sp.csr_matrix((np.ones(ids.size), (ids.ravel(), np.arange(ids.size))), shape=(self.size, ids.size))
            dx, dy, last = form(x, SLOPES, SHAPES, 0), form(y, SLOPES, SHAPES, 0), [ids.shape[0] - 1]
            outflow = sp.csr_matrix(([float(x is self.behind)], (last, last)), shape=dx.shape)
            along = (thick + skew ** 2 / thick) * stiffness(x) + cut.speed / cut.omega_w * (outflow - dx)
            matrix = (sp.kron(along, mass(y)) + sp.kron(mass(x), stiffness(y)) / thick
                      - skew / thick * (sp.kron(dx, dy.T) + sp.kron(dx.T, dy)))
            self.plane = self.plane + cut.lambda_w * place @ matrix @ place.T
            self.heavy = self.heavy + cut.lambda_w * thick * place @ sp.kron(mass(x), mass(y)) @ place.T
        self.rake = self.chip[:2 * len(self.rake_ends) - 1, 0]
        self.flank = self.finished[:2 * len(self.flank_ends) - 1, -1]
        self.contact = np.r_[self.rake, self.flank[1:]]

    def tool_response(self) -> Array:
        """The rise at each contact node of the half z > 0 for a watt put in at each other."""
        cut, r = self.cut, self.radial
        z = np.r_[self.across, mesh([cut.b / 2, self.cold], [self.edge_size, inf], 1.5 * self.growth)[1:]]
        z_roots, z_modes = modes(stiffness(z)[:-1, :-1], mass(z)[:-1, :-1], 1 / cut.b ** 2)
        angle = mesh([0, cut.beta], [np.diff(self.rake_ends)[-1] / cut.l] * 2, 1.3 * self.growth)
        roots, turns = modes(stiffness(angle), mass(angle), 100)
        order = np.argsort(roots)
        roots, turns = np.r_[0, roots[order][1:]], turns[:, order]
        stiff, heavy, inverse = (np.array([np.r_[[0] * j, m.diagonal(j)] for j in (2, 1, 0)])[:, :-1]
                                 for m in (stiffness(r, lambda x: x), mass(r, lambda x: x), mass(r, lambda x: 1 / x)))
        radius = np.r_[np.arange(len(self.rake)), np.arange(1, len(self.flank))]
        face = np.where(np.arange(len(radius)) < len(self.rake), 0, -1)
        unit = np.eye(stiff.shape[1], radius.max() + 1)

        def plane(z_root: float, j: int) -> Array:
            band = stiff + roots[j] * inverse + z_root * heavy
            if j:
                band[2, 0] = 1e30  # only the constant in angle lives on the edge
            return la.solveh_banded(band, unit)[np.ix_(radius, radius)] * np.outer(turns[face, j], turns[face, j])
        planes = np.array([sum(plane(z_root, j) for j in range(len(roots))) for z_root in z_roots])
        return self.widen(z_modes[:2 * len(self.across) - 1], planes) / cut.lambda_t

    @staticmethod
    def widen(z_modes: Array, planes: Array) -> Array:
        return np.einsum("ak,bk,kij->aibj", z_modes, z_modes, planes, optimize=True).reshape(
            len(z_modes) * planes.shape[1], -1)

    def solve(self, friction: str) -> None:
        cut, heat = self.cut, np.zeros(self.size)
        heat[self.chip[0]] += cut.shear_power * load(self.layer) / cut.a
        rubbing = load(self.rake_ends, lambda x: FRICTION[friction](x / cut.l))
        heat[self.rake] += cut.rake_power * rubbing / rubbing.sum()
        if cut.h:
            heat[self.flank] += cut.flank_power * load(self.flank_ends) / cut.h
        roots, z_modes = modes(stiffness(self.across), mass(self.across), 100 / cut.b ** 2)
        unit = np.zeros((self.size, len(self.contact)))
        unit[self.contact, np.arange(len(self.contact))] = 1
        metal = self.widen(z_modes, np.array([factored(self.plane + r * self.heavy).solve(unit)[self.contact]
                                              for r in roots]))
        plane = factored(self.plane)
        insulated = np.tile(plane.solve(heat)[self.contact], len(z_modes))
        self.watts = np.linalg.solve(self.tool_response() + metal, insulated).reshape(len(z_modes), -1)
        self.into_tool = self.watts.sum(0) * 2 / cut.b
        heat[self.contact] -= self.into_tool
        self.rise = plane.solve(heat)  # the mean across the width obeys the plane equation

    def results(self) -> dict[str, float]:
        cut, rise, q, n = self.cut, self.rise, self.into_tool, len(self.rake)
        power, carried = cut.shear_power + cut.rake_power + cut.flank_power, cut.lambda_w * cut.speed / cut.omega_w
        edge = q[0] / 2 if cut.h else 0
        found = dict(theta1=load(self.rake_ends) @ rise[self.rake] / cut.l, q1=(q[:n].sum() - edge) / cut.l,
                     max=max(between(self.rake_ends, rise[self.rake], x) for x in np.linspace(0, cut.l, 1001)),
                     chip=carried * load(self.layer) @ rise[self.chip[-1]] / power,
                     work=carried * load(self.below) @ rise[self.finished[-1]] / power, tool=q.sum() / power)
        if cut.h:
            found |= dict(theta2=load(self.flank_ends) @ rise[self.flank] / cut.h, q2=(q[n:].sum() + edge) / cut.h,
                          max=max(found["max"], rise[self.flank].max()))
        return found | dict(theta=(found["theta1"] * cut.l + found.get("theta2", 0) * cut.h) / (cut.l + cut.h))

    def at(self, along: float, above: float) -> float:
        cut = self.cut
        up, out = along * sin(cut.gamma) + above * cos(cut.gamma), above * sin(cut.gamma) - along * cos(cut.gamma)
        if above <= 0:
            piece = (self.under, self.ahead, self.below) if along < 0 else (self.finished, self.behind, self.below)
            x, y = along, above
        elif along + above / tan(cut.shear) < 0:
            piece, x, y = (self.uncut, self.ahead, self.layer), along + above / tan(cut.shear), above
        elif out >= -1e-12:
            piece, x, y = (self.chip, self.behind, self.layer), up - self.skew * out / cut.k, out / cut.k
        else:
            return self.in_tool(hypot(up, out), atan2(-out, up))
        return float(between(piece[2], between(piece[1], self.rise[piece[0]], x), y))

    def in_tool(self, radius: float, angle: float) -> float:
        """By exact images, so for a wedge of 180°/n only, and not within an element of a contact."""
        cut, n = self.cut, round(pi / self.cut.beta)
        assert abs(n * cut.beta - pi) < 1e-9
        sources = np.r_[nodes(self.rake_ends), nodes(self.flank_ends)[1:] * np.exp(1j * cut.beta)]
        z, total = nodes(self.across)[:, None], 0.0
        for turn in range(n):
            gap = abs(radius * np.exp(1j * angle) - sources * np.exp(2j * turn * cut.beta))
            total += (self.watts * (np.arcsinh((cut.b / 2 - z) / gap) + np.arcsinh((cut.b / 2 + z) / gap))).sum()
        return total / (pi * cut.lambda_t * cut.b)


def field_of(c: Case, fine: float = 1) -> Field:
    """A contact that starts at the tool's nose is, by symmetry, half of one twice as wide."""
    cut = cut_of(c)
    return Field(cut if c.get("geometry") == "orthogonal" else replace(cut, b=2 * cut.b), c.get("friction",
                                                                                                "sticking"), fine)
