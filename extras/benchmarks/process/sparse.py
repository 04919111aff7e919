#!/usr/bin/env python3
"""Times a whole `gfrft compare --prior sparse` beside sparse Bayesian learning in NumPy. Needs SciPy.

    sparse.py 200    30 signals of three modes and three spikes, K = N/4, 51 orders
"""
import csv
import os
import sys
import tempfile
import time

# On matrices this small, more threads only slow NumPy down. gfrft's processes do not inherit this.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
import run  # Before NumPy: it frees OpenBLAS to pick its kernel.
import numpy as np
from scipy.linalg import schur

del os.environ["OPENBLAS_NUM_THREADS"]

import baseline

SIGNALS, ROUNDS = 30, 80


def relevance_vectors(atoms, samples):
    """Returns the coefficients, by MacKay's fixed point for each atom's variance, at 1% of noise."""
    floor = np.diag(np.full(samples.size, np.mean((samples / 100) ** 2)))
    gamma = np.ones(atoms.shape[1]) * (np.linalg.norm(samples) / np.linalg.norm(atoms)) ** 2
    for _ in range(ROUNDS):
        filters = atoms.T @ np.linalg.inv(atoms * gamma @ atoms.T + floor)
        means = gamma * (filters @ samples)
        determined = gamma * np.einsum("jk,kj->j", filters, atoms)
        gamma = (means**2 / determined).clip(1e-16)
    return means


def dense_curves(laplacian, signals, k):
    """Returns each signal's error in dB, by order."""
    frequencies, f = baseline.fourier(laplacian)
    triangle, vectors = schur(f, output="complex")
    dictionary = np.hstack([f.T, np.eye(len(f))])
    folding = np.tile(np.eye(k), -(-len(f) // k))[:, : len(f)] * np.exp(-frequencies / frequencies[-1])
    curves = {}
    for order in np.arange(51) / 50:
        sampler = folding @ (vectors * triangle.diagonal() ** order @ vectors.conj().T).real
        atoms = sampler @ dictionary
        misses = [dictionary @ relevance_vectors(atoms, sampler @ x) - x for x in signals]
        curves[order] = 10 * np.log10(np.mean(np.square(misses), axis=1))
    return curves


def summary(curves):
    return ", ".join(f"{np.quantile(curves[order], 0.8):.1f}" for order in (0, 0.5, 1))


def sparse(nodes):
    inputs = run.generate(nodes, "--pattern", "modes-and-spikes", "--count", SIGNALS)
    method = "--prior", "sparse", "--mode", "unconstrained", "--baseline", "none", "--filter", "g2", "--normalize", "none"
    ours = run.median_seconds(run.GFRFT, "compare", *inputs, "-k", nodes // 4, *method, "--curves", "curves.csv")
    found = {}
    with open("curves.csv") as curves:
        for row in csv.DictReader(curves):
            if row["signal"] != "all":
                found.setdefault(float(row["order"]), []).append(float(row["mse_db"]))
    laplacian, signals = baseline.read("edges.csv", "signals.csv")[0], np.loadtxt("signals.csv", delimiter=",", skiprows=1)
    start = time.perf_counter()
    expected = dense_curves(laplacian, signals, nodes // 4)
    dense = time.perf_counter() - start
    return (
        f"gfrft {ours:.2f} s, NumPy {dense:.2f} s: {dense / ours:.1f}x faster\n"
        f"dB at orders 0, 0.5 and 1, 80th percentile: gfrft {summary(found)}; NumPy {summary(expected)}"
    )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for size in sys.argv[1:]:
            print("sparse", size + ":", sparse(int(size)), flush=True)
