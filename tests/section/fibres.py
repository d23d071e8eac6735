"""A load test on a model of fibres. It knows nothing of failure surfaces, and shares no code with the solver."""

import numpy as np


class Specimen:
    """The section's concrete, given again as rectangles (x1, x2, y1, y2), with its bars."""

    def __init__(self, section, rectangles, cells=50):
        self.section, middles = section, (np.arange(cells) + 0.5) / cells
        fibres = [
            (x1 + s * (x2 - x1), y1 + t * (y2 - y1), (x2 - x1) * (y2 - y1) / cells**2)
            for x1, x2, y1, y2 in rectangles
            for s in middles
            for t in middles
        ]
        x, y, area = np.array(fibres).T

        def levers(points):
            """In metres, so that a plane's three numbers are alike in size."""
            offsets = (np.array(points) - (x @ area / area.sum(), y @ area / area.sum())) / 1000
            return np.column_stack([np.ones(len(offsets)), offsets[:, ::-1]])

        self.count, self.corners = len(area), levers(section.outline)
        self.levers = levers([*zip(x, y, strict=True), *((bar.x, bar.y) for bar in section.bars)])
        self.areas = np.append(area, [bar.area for bar in section.bars])

    def stresses(self, strains):
        """Nothing breaks here: past its ultimate strain a material holds its stress."""
        law, steel = self.section.concrete, []
        for bar, beside in zip(self.section.bars, strains[self.count :], strict=True):
            most = bar.steel.eps_su or 1
            beside = min(beside, (bar.steel.fy_prime or np.inf) / bar.steel.Es)
            steel.append(bar.steel.stress(np.clip(beside - bar.prestrain, -most, most)))
        return np.append(law.stress(np.minimum(strains[: self.count], law.eps_cu)), steel)

    def settle(self, load, plane):
        """Return the stable and unbroken plane near this one that carries the load, by Newton's method, or None."""
        for _ in range(25):
            strains = self.levers @ plane
            stresses = self.stresses(strains)
            moduli = (self.stresses(strains + 1e-9) - stresses) / 1e-9
            stiffness = self.levers.T * (moduli * self.areas) @ self.levers + np.eye(3)
            left = load - (stresses * self.areas) @ self.levers
            if np.linalg.eigvalsh(stiffness)[0] <= 0:
                return None
            if abs(left).max() < 1:
                bars = zip(self.section.bars, strains[self.count :], strict=True)
                torn = any(bar.prestrain - beside > (bar.steel.eps_su or np.inf) for bar, beside in bars)
                return None if torn or (self.corners @ plane).max() > self.section.concrete.eps_cu else plane
            step = np.linalg.solve(stiffness, left)
            plane = plane + step * min(1, max(5e-4, abs(plane).max() / 2) / abs(step).max())
        return None

    def greatest_force(self, ex, ey, tension=False):
        """Raise the force in steps, halving the step whenever the section cannot take it."""
        unit = np.array([1, ey / 1000, ex / 1000]) * (-1 if tension else 1)
        force, step, plane = 0, 1e6, self.settle(0 * unit, np.zeros(3))
        while step > 1e-4 * force + 1:
            if (moved := self.settle((force + step) * unit, plane)) is None:
                step /= 2
            else:
                force, plane = force + step, moved
        return force * unit[0]
