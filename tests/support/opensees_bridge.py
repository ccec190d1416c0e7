"""Bridges in OpenSeesPy. The model here shares only the parsed file with the product."""

import itertools
import math

import numpy as np
import pytest
from failed_runs import RunFailed

try:
    import openseespy.opensees as ops
except (ImportError, RuntimeError):
    pytest.skip("OpenSeesPy is not installed: see docs/development.md", allow_module_level=True)

G, STIFF, Z = 9.80665, 1e14, np.array([0.0, 0, 1])


def carry_dead_load():
    if ops.analyze(1) != 0:
        raise RunFailed("OpenSeesPy did not converge under the dead load")


class Model:
    def __init__(self, bridge, modulus, inertia, torsion_share, shut=False):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.tags, self.masses, self.deck_beams = itertools.count(1), {}, []
        self.bridge, self.bases, self.over, self.column_nodes = bridge, {}, {}, []
        self.stations = np.cumsum([0, *bridge.deck.spans])
        stops = []
        for end, station in zip(bridge.abutments, self.stations[[0, -1]], strict=True):
            node = self.bearing(self.fixed(self.at(station)), end, self.axes(station, end.skew))
            stops.append((station, node, node))
            self.over[end.name] = (node,), self.axes(station, end.skew)
        for bent, station in zip(bridge.bents, self.stations[1:], strict=False):
            stops.append((station, *self.bent(bent, station, modulus, inertia(bent), torsion_share)))
        for hinge in bridge.hinges:
            station = self.stations[hinge.span - 1] + hinge.distance
            left = self.node(self.at(station))
            stops.append((station, left, self.bearing(left, hinge, self.axes(station, hinge.skew))))
        for station, before, after in stops if shut else ():
            if before != after:
                ops.uniaxialMaterial("Elastic", tag := next(self.tags), STIFF)
                ops.element(
                    "zeroLength", tag, before, after, "-mat", tag, "-dir", 1, "-orient", *self.axes(station).ravel()
                )
        for start, end in itertools.pairwise(sorted(stops)):
            self.deck(start, end)
        for node, mass in self.masses.items():
            ops.mass(node, *mass)
        ops.constraints("Plain"), ops.numberer("RCM"), ops.system("BandGeneral")

    def heading(self, station):
        return (station - self.stations[-1] / 2) / (self.bridge.deck.radius or math.inf)

    def at(self, station):
        radius, angle = self.bridge.deck.radius, self.heading(station)
        return np.array([radius * math.sin(angle), -radius * math.cos(angle), 0] if radius else [station, 0, 0.0])

    def axes(self, station, skew=0.0):
        angle = self.heading(station) + skew
        return np.array([[math.cos(angle), math.sin(angle), 0], [-math.sin(angle), math.cos(angle), 0]])

    def node(self, xyz):
        ops.node(tag := next(self.tags), *map(float, xyz))
        return tag

    def fixed(self, xyz):
        ops.fix(tag := self.node(xyz), *[1] * 6)
        return tag

    def springs(self, near, stiffness, axes):
        far, used = self.node(ops.nodeCoord(near)), {n + 1: next(self.tags) for n, k in enumerate(stiffness) if k}
        for direction, tag in used.items():
            ops.uniaxialMaterial("Elastic", tag, float(stiffness[direction - 1]))
        ops.element(
            "zeroLength", next(self.tags), near, far, "-mat", *used.values(), "-dir", *used, "-orient", *axes.ravel()
        )
        return far

    def bearing(self, near, line, axes):
        pads = (
            line.pads
            and line.pads.count * line.pads.shear_modulus * line.pads.length * line.pads.width / line.pads.thickness
        )
        k = [
            r.stiffness or {"free": 0, "fixed": STIFF, "elastomeric": pads}[r.kind]
            for r in (line.longitudinal, line.transverse)
        ]
        return self.springs(near, [*k, STIFF, STIFF, 0, 0], axes)

    def beam(self, a, b, area, modulus, torsion, iy, iz):
        upright = abs(ops.nodeCoord(a, 3) - ops.nodeCoord(b, 3)) > 1e-9
        ops.geomTransf("Linear", tag := next(self.tags), *((1.0, 0.0, 0.0) if upright else Z))
        ops.element("elasticBeamColumn", tag, a, b, area, modulus, modulus / 2.4, torsion, iy, iz, tag)
        return tag

    def arm(self, start, by):
        if not np.any(by):
            return start
        end = self.node(np.array(ops.nodeCoord(start)) + by)
        self.beam(start, end, 1.0, STIFF * 10, 1.0, 1.0, 1.0)
        return end

    def lump(self, node, mass, roll=0.0):
        self.masses[node] = self.masses.get(node, 0) + np.array([mass, mass, mass, roll, 0, 0])

    def bent(self, bent, station, modulus, inertia, torsion_share):
        axes, rise = self.axes(station, bent.skew), self.bridge.deck.centroid_height * Z
        cap, d = self.node(self.at(station) - rise), self.bridge.sections[bent.section].diameter
        under, area = self.arm(cap, -(bent.cap.depth if bent.cap and bent.bearings else 0) * Z), math.pi * d**2 / 4
        for n in range(bent.columns):
            top = self.arm(under, (n - (bent.columns - 1) / 2) * (bent.spacing or 0) * axes[1])
            shaft = bent.foundation and bent.foundation.shaft
            height = np.broadcast_to(bent.height, bent.columns)[n] + (shaft.moment_depth if shaft else 0)
            foot = np.array(ops.nodeCoord(top)) - height * Z
            held, k = self.node(foot) if shaft else self.fixed(foot), [STIFF] * 6
            properties = area, modulus, torsion_share * math.pi * d**4 / 32, inertia, inertia
            anchor = self.fixed(foot - (shaft.depth_to_fixity - shaft.moment_depth) * Z) if shaft else held
            if shaft:
                self.beam(anchor, held, *properties)
            if springs := bent.foundation and bent.foundation.springs:
                k[:5] = (
                    springs.longitudinal,
                    springs.transverse,
                    springs.vertical,
                    springs.rocking_transverse,
                    springs.rocking_longitudinal,
                )
            k[3:5] = k[3:5] if bent.base == "fixed" else (0, 0)
            top = top if bent.top == "fixed" else self.springs(top, [STIFF] * 3 + [0, 0, STIFF], axes)
            nodes = [
                self.springs(held, k, axes),
                *(self.node(foot + height * i / 5 * Z) for i in range(1, 5)),
                top,
            ]
            for a, b in itertools.pairwise(nodes):
                self.beam(a, b, *properties)
                for node in (a, b):
                    self.lump(node, 2400 * area * height / 10)
                    self.column_nodes.append((node, 2400 * G * area * height / 10))
            self.bases.setdefault(bent.name, []).append(anchor)
        sides = [self.arm(self.bearing(cap, line, axes), rise) for line in bent.bearings] or [self.arm(cap, rise)]
        self.over[bent.name] = sides, axes
        return sides[0], sides[-1]

    def deck(self, start, end):
        deck, stations = self.bridge.deck, np.linspace(start[0], end[0], 11)
        nodes = [start[2], *(self.node(self.at(s)) for s in stations[1:-1]), end[1]]
        keys = ("weight", "width", "area", "modulus", "torsion_constant", "inertia_vertical", "inertia_lateral")
        span = np.searchsorted(self.stations, stations[5]) - 1
        weight, width, *properties = (np.broadcast_to(getattr(deck, key), len(deck.spans))[span] for key in keys)
        for a, b in itertools.pairwise(nodes):
            self.deck_beams.append((self.beam(a, b, *properties), weight))
            mass = weight * (stations[1] - stations[0]) / 2 / G
            for node in (a, b):
                self.lump(node, mass, mass * width**2 / 12)

    def dead_loads(self):
        ops.timeSeries("Constant", 1), ops.pattern("Plain", 1, 1)
        for beam, weight in self.deck_beams:
            ops.eleLoad("-ele", beam, "-type", "-beamUniform", 0.0, -weight)
        for node, weight in self.column_nodes:
            ops.load(node, 0.0, 0.0, -weight, 0.0, 0.0, 0.0)
        ops.integrator("LoadControl", 1.0), ops.algorithm("Linear"), ops.analysis("Static")
        carry_dead_load()
        ops.reactions()
        return {name: np.mean([ops.nodeReaction(n, 3) for n in nodes]) for name, nodes in self.bases.items()}

    def spectrum_response(self, count=30, rotated=False):
        """The dominant period in each direction, and displacements by CQC with 100/30 or at the worst angle."""
        omega = np.sqrt(ops.eigen(count))
        mass = np.array(list(self.masses.values()))
        shapes = np.array([[ops.nodeEigenvector(node, m + 1) for node in self.masses] for m in range(count)])
        drive, norm = (shapes * mass).sum(axis=1)[:, :2], (shapes**2 * mass).sum(axis=(1, 2))[:, None]
        spectral = np.interp(2 * np.pi / omega, *np.array(self.bridge.site.sdc12.spectrum).T) / omega**2
        r = omega[:, None] / omega
        rho = 0.02 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 0.01 * r * (1 + r) ** 2)
        moved = {}
        for name, (nodes, axes) in self.over.items():
            local = np.array([[ops.nodeEigenvector(n, m + 1)[:3] for n in nodes] for m in range(count)]) @ axes.T
            angles = np.radians(np.arange(0, 180, 2) if rotated else [0, 90])
            factors = (drive / norm * spectral[:, None]) @ np.array([np.cos(angles), np.sin(angles)])
            modal = local[..., None] * factors[:, None, None]
            peaks = np.sqrt(np.abs(np.einsum("msia,mn,nsia->asi", modal, rho, modal)))
            moved[name] = (peaks if rotated else peaks + 0.3 * peaks[::-1]).max(axis=(0, 1))
        return 2 * np.pi / omega[(drive**2 / norm).argmax(axis=0)], moved
