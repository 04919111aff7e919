#!/usr/bin/env python3
"""Times whole gfrft processes, each beside its NumPy baseline in the same run. Needs NumPy and SciPy.

    run.py search 320 1000 2000    compare, against the dense formulas
    run.py floor 2000              compare, against its two eigendecompositions in SciPy
    run.py side 320 2000           four runs of compare at once, against four with one BLAS thread each
    run.py transform 3000          transform, against tuned NumPy
    run.py memory 3000 8600        the peak memory of compare
    run.py stream 52116            sample and reconstruct on so many rows, in a 256 MB heap
    run.py fill 2016 20160         fill on so many rows of 207 sensors, against interpolation alone, and at --lag 0
    run.py growth 20000 200000     compare --tile 256 on so many nodes, in a 2 GB heap
    run.py tiles 2000 FILE         time and error against the size of a tile, as a Markdown table

For `tiles`, a number is a generated network and a FILE is a graph, both with generated signals. An .npz
file is one real signal, `truth`, at the positions `lat` and `lon`; its gaps are left out.
"""
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# These would pin OpenBLAS to another kernel than it picks for the machine.
for name in "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE":
    os.environ.pop(name, None)

import numpy as np

import baseline

GFRFT = Path(__file__).resolve().parents[3] / "gfrft"


def launch(*command, **environment):
    """Returns a process's seconds and its peak resident megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen([*map(str, command)], env=os.environ | environment, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    errors = process.stderr.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(errors.decode())
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def median_seconds(*command, **environment):
    return statistics.median(launch(*command, **environment)[0] for _ in range(3))


def generate(nodes, *flags):
    launch(GFRFT, "generate", "--nodes", nodes, "--out-graph", "edges.csv", "--out", "signals.csv", *flags)
    return "--graph", "edges.csv", "--signals", "signals.csv"


def results():
    with open("ours.csv") as file:
        return {row["method"]: row for row in csv.DictReader(file)}


def search(nodes):
    ours = median_seconds(GFRFT, "compare", *generate(nodes), "--filter", "g1", "--out", "ours.csv")
    laplacian, x = baseline.read("edges.csv", "signals.csv")
    import scipy.linalg  # noqa: F401  Loaded before the clock starts.

    start = time.perf_counter()
    expected = baseline.dense_search(laplacian, x, nodes // 5)
    dense = time.perf_counter() - start
    gap = max(abs(float(results()[method]["mse_best_db"]) - error) for method, error in expected.items())
    return f"gfrft {ours:.2f} s, dense NumPy {dense:.2f} s: {dense / ours:.1f}x faster, {gap:.0e} dB apart"


def floor(nodes):
    command = GFRFT, "compare", *generate(nodes), "--filter", "g1"
    ours, cheapest = median_seconds(*command), median_seconds(*command, "--prior", "subspace")
    laplacian, _ = baseline.read("edges.csv", "signals.csv")
    from scipy.linalg import eigh

    times = []
    for _ in range(3):
        start = time.perf_counter()
        _, u = eigh(laplacian, driver="evd")
        eigh(u + u.T, driver="evd")
        times.append(time.perf_counter() - start)
    least = statistics.median(times)
    return f"gfrft {ours:.2f} s, with subspace alone {cheapest:.2f} s, SciPy {least:.2f} s: {ours / least:.2f}x its time"


def side(nodes):
    four = "bash", "-ec", 'for i in 1 2 3 4; do "$@" & jobs+=($!); done; for job in ${jobs[@]}; do wait $job; done', "four", GFRFT, "compare", *generate(nodes)
    ours, single = median_seconds(*four), median_seconds(*four, OPENBLAS_NUM_THREADS="1")
    return f"{ours:.2f} s, with one BLAS thread each {single:.2f} s: {ours / single:.2f}x its time"


def transform(nodes):
    ours = median_seconds(GFRFT, "transform", *generate(nodes), "--order", 0.37, "--out", "ours.npy")
    tuned = median_seconds(sys.executable, baseline.__file__, "edges.csv", "signals.csv", 0.37, "tuned.npy")
    gap = np.abs(np.load("ours.npy") - np.load("tuned.npy")).max()
    return f"gfrft {ours:.2f} s, tuned NumPy {tuned:.2f} s: {ours / tuned:.2f}x its time, {gap:.0e} apart"


def memory(nodes):
    seconds, peak = launch(GFRFT, "compare", "--nodes", nodes)
    return f"{seconds:.1f} s, peak {peak:.0f} MB; 10 N^2 doubles and 300 MB are {80 * nodes**2 / 1e6 + 300:.0f} MB"


def stream(rows):
    nodes, period = 325, 2000
    generate(nodes, "--pattern", "readings", "--count", period)
    header = ",".join(map(str, range(nodes)))
    lines = [",".join(f"{value:.1f}" for value in row) + "\n" for row in np.loadtxt("signals.csv", delimiter=",", skiprows=1)]
    with open("long.csv", "w") as table:
        table.write(header + "\n")
        table.writelines(lines[row % period] for row in range(rows))
    rates = []
    for block in 1, 12:
        launch(GFRFT, "fit", "--graph", "edges.csv", "--history", "signals.csv", "--prior", "stochastic", "--order", 1, "--block", block, "--out", "model.npz")
        for command in ("sample", "--signals", "long.csv", "--out", "samples.csv"), ("reconstruct", "--samples", "samples.csv", "--out", "back.csv"):
            seconds, _ = launch(GFRFT, *command, "--model", "model.npz", GFRFT_OPTS="-Xmx256m")
            rates.append(f"{command[0]} at B = {block} {rows * nodes / seconds / 1e6:.1f}")
    return ", ".join(rates) + " million values a second"


def fill(rows):
    inputs = generate(207, "--pattern", "readings", "--count", rows, "--gaps", 0.1)
    command = GFRFT, "fill", "--out", "filled.csv"
    blend = median_seconds(*command, *inputs)
    lines = median_seconds(*command, *inputs, "--filler", "interpolation")
    launch(*command, *inputs, "--rows", "0..999", "--save-model", "filler.npz")
    feed = *command, "--signals", "signals.csv", "--rows", "1000..1999", "--model", "filler.npz", "--std", "std.csv"
    blocks, live = median_seconds(*feed), median_seconds(*feed, "--lag", 0)
    return f"{blend:.1f} s, {blend / lines:.1f}x interpolation's; 1000 stored rows take {live:.1f} s at --lag 0, {live / blocks:.1f}x as long as in blocks"


def scattered(positions, axes, values):
    np.savetxt("positions.csv", positions, delimiter=",", header=axes, comments="")
    np.save("signals.npy", values[None])
    return "--coords", "positions.csv", "--signals", "signals.npy"


def growth(nodes):
    random = np.random.default_rng(0)
    x, y = random.random((2, nodes))
    inputs = scattered(np.c_[x, y], "x,y", np.sin(40 * x) * np.cos(30 * y) + 0.1 * random.standard_normal(nodes))
    seconds, peak = launch(GFRFT, "compare", *inputs, "--tile", 256, "--filter", "g1", GFRFT_OPTS="-Xmx2g")
    return f"{seconds:.1f} s, {1e6 * seconds / nodes:.0f} s for each million nodes, peak {peak:.0f} MB"


def tile_inputs(source):
    """Returns the flags that read a source, and its number of nodes."""
    if isinstance(source, int):
        return generate(source, "--count", 20), source
    if source.suffix == ".npz":
        data = np.load(source)
        read = ~np.isnan(data["truth"])
        return scattered(np.c_[data["lat"], data["lon"]][read], "lat,lon", data["truth"][read]), read.sum()
    launch(GFRFT, "generate", "--graph", source, "--count", 20, "--out", "signals.npy")
    return ("--graph", source, "--signals", "signals.npy"), np.load("signals.npy").shape[1]


def tiles(source):
    inputs, nodes = tile_inputs(source)
    methods = "smoothness/unconstrained", "stochastic/unconstrained", "krr"
    lines = [f"{nodes} nodes, error in dB at the best order", "", "| M | seconds | " + " | ".join(methods) + " |", "|---:" * 5 + "|"]
    for most in [most for most in (64, 128, 256, 512, 1024) if most < nodes] + [nodes] * int(nodes <= 5000):
        seconds, _ = launch(GFRFT, "compare", *inputs, "--tile", most, "--filter", "g1", "--out", "ours.csv")
        errors = (f"{float(results()[method]['mse_best_db']):.2f}" for method in methods)
        lines.append(f"| {most} | {seconds:.1f} | " + " | ".join(errors) + " |")
    return "\n".join(lines)


if __name__ == "__main__":
    benchmarks = {job.__name__: job for job in (search, floor, side, transform, memory, stream, fill, growth, tiles)}
    if len(sys.argv) < 3 or sys.argv[1] not in benchmarks:
        sys.exit(__doc__)
    cases = {text: int(text) if text.isdigit() else Path(text).resolve() for text in sys.argv[2:]}
    launch(GFRFT, "--version")  # Any build is over before a clock starts.
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for text, case in cases.items():
            print(sys.argv[1], text + ":", benchmarks[sys.argv[1]](case), flush=True)
