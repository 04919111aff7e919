"""What a NumPy user would write: the dense order search, and a tuned transform.

    baseline.py EDGES.csv SIGNALS.csv ORDER OUT.npy

runs the transform as a program. Both assume simple eigenvalues, of L and of F, as the benchmark's
random sensor graphs have.
"""
import sys

import numpy as np


def read(edges, signals):
    """Returns the Laplacian and the first signal of files from `gfrft generate`."""
    x = np.loadtxt(signals, delimiter=",", skiprows=1, ndmin=2)[0]
    source, target, weight = np.loadtxt(edges, delimiter=",", skiprows=1, unpack=True)
    laplacian = np.zeros((x.size, x.size))
    laplacian[source.astype(int), target.astype(int)] = -weight
    laplacian += laplacian.T
    np.fill_diagonal(laplacian, -laplacian.sum(axis=0))
    return laplacian, x


def fourier(laplacian):
    """Returns the frequencies and F, with each mode's largest entry positive and det F = 1."""
    frequencies, modes = np.linalg.eigh(laplacian)
    f = modes.T
    f *= np.sign(np.take_along_axis(f, np.abs(f).argmax(axis=1, keepdims=True), axis=1))
    f[-1] *= np.linalg.slogdet(f).sign
    return frequencies, f


def dense_search(laplacian, x, k):
    """Returns each method's least error in dB over 51 orders, forming every matrix of the paper."""
    from scipy.linalg import schur  # Not at the top, where it would slow the timed transform.

    frequencies, f = fourier(laplacian)
    triangle, vectors = schur(f, output="complex")
    logarithms = 1j * np.angle(triangle.diagonal())
    relative, shifted = frequencies / frequencies[-1], frequencies / (frequencies[-1] + 0.3)
    folding = np.tile(np.eye(k), -(-x.size // k))[:, : x.size]
    covariance = f.T / (1 + 10 * relative) @ f
    errors = {}
    for order in np.linspace(0, 1, 51):
        power = (vectors * np.exp(order * logarithms) @ vectors.conj().T).real
        sampler = folding * (1 - shifted) @ power
        variation = power.T * (1 + relative) @ power
        fixed = (folding * np.cos(shifted) @ power).T
        bases = {
            "subspace": sampler.T,
            "smoothness": np.linalg.solve(variation.T @ variation, sampler.T),
            "stochastic": covariance @ sampler.T,
        }
        for prior, basis in bases.items():
            free = basis @ np.linalg.solve(sampler @ basis, sampler @ x)
            projected = fixed @ np.linalg.solve(fixed.T @ fixed, fixed.T @ free)
            for mode, estimate in ("unconstrained", free), ("predefined", projected):
                errors.setdefault(f"{prior}/{mode}", []).append(np.mean((estimate - x) ** 2))
    return {method: 10 * np.log10(min(curve)) for method, curve in errors.items()}


def tuned_transform(laplacian, x, order):
    """Returns F^order x from two symmetric eigendecompositions, without gfrft's care near pi."""
    f = fourier(laplacian)[1]
    cosines, axes = np.linalg.eigh((f + f.T) / 2)
    across = f @ axes - axes * cosines
    sines = np.linalg.norm(across, axis=0)
    turns = order * np.arctan2(sines, cosines)
    along = x @ axes
    return axes @ (np.cos(turns) * along) + across @ (np.sin(turns) / sines.clip(1e-300) * along)


if __name__ == "__main__":
    np.save(sys.argv[4], tuned_transform(*read(*sys.argv[1:3]), float(sys.argv[3])))
