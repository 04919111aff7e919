"""Writes the fixtures of this folder with each format's own tools: make.py arrays graphs ….

Every graph-* file holds the path with the weights 1, 2, 3, and every signals-* file the same two
rows. Each argument names a function below, which imports what it needs. make.sql writes Parquet.
"""
import collections
import glob
import gzip
import os
import pickle
import sys

import numpy as np

A = np.diag([1.0, 2, 3], 1) + np.diag([1.0, 2, 3], -1)
X = np.array([[1.5, 2, 3, 4], [5, 6, 7, 1008.25]])
IDS = list("abcd")


def dump(name, value, protocol):
    with open(name, "wb") as out:
        pickle.dump(value, out, protocol)


def pack(name):
    with open(name, "rb") as plain, open(name + ".gz", "wb") as packed:
        packed.write(gzip.compress(plain.read(), mtime=0))
    os.remove(name)


def arrays():
    import networkx as nx
    import scipy.io
    import scipy.sparse

    np.save("graph-big-endian.npy", np.asfortranarray(A).astype(">f8"))
    np.save("graph-half.npy", A.astype("f2"))
    np.save("graph-bytes.npy", A.astype("u1"))
    np.save("graph-edges.npy", np.array([[0, 1, 1], [1, 2, 2], [2, 3, 3], [3, 3, 1]]))
    np.save("signals-single.npy", X.astype("f4"))
    np.save("signals-turned.npy", X.T)
    np.save("layers.npy", np.stack([0 * X, X], axis=2))
    np.save("complex.npy", A + 1j)
    np.savez_compressed("both.npz", adjacency=A, speeds=X, ids=IDS, count=4)
    np.savez("two-graphs.npz", first=A, second=2 * A)
    sparse = scipy.sparse.csc_matrix(A)
    for form in "csr", "csc", "coo", "dia":
        scipy.sparse.save_npz(f"graph-{form}.npz", sparse.asformat(form))
    scipy.sparse.save_npz("graph-bsr.npz", sparse.tobsr((2, 2)))
    scipy.io.mmwrite("graph-sparse.mtx", sparse, symmetry="symmetric")
    scipy.io.mmwrite("graph-dense.mtx", A, symmetry="symmetric")
    scipy.io.mmwrite("graph-general.mtx", A.astype(int), symmetry="general")
    gspbox = {"L": np.diag(A.sum(0)) - A, "W": sparse, "N": 4, "type": "path"}
    scipy.io.savemat("graph-gspbox.mat", {"G": gspbox}, do_compression=True)
    scipy.io.savemat("both.mat", {"A": A.astype("i2"), "speeds": X.T, "note": "text"})
    scipy.io.savemat("logical.mat", {"sparse": sparse > 0, "dense": A > 0})
    for protocol in range(6):
        dcrnn = [IDS, {name: i for i, name in enumerate(IDS)}, A.astype("f4")]
        dump(f"graph-protocol-{protocol}.pkl", dcrnn, protocol)
    dump("graph-numpy-ids.pkl", (np.array(IDS), dict(zip(np.array(IDS), np.arange(4))), A), 4)
    dump("object.pkl", collections.Counter(IDS), 4)
    graph = nx.Graph()
    graph.add_weighted_edges_from([("d", "c", 3), ("c", "b", 2.0), ("b", "a", 1.0)], lanes=2)
    nx.write_graphml(graph, "graph-undirected.graphml")
    nx.write_graphml(graph.to_directed(), "graph-directed.graphml")


def graphs():
    import igraph
    import networkx as nx

    arcs = np.array(np.nonzero(A))
    np.savez("graph-edge-index.npz", edge_index=arcs, edge_attr=A[A > 0][:, None], x=np.ones((4, 2)))
    np.savez("isolated.npz", edge_index=arcs, num_nodes=6)
    named = igraph.Graph.TupleList([("d", "c", 3), ("c", "b", 2), ("b", "a", 1)], weights=True)
    named.write_graphml("graph-igraph.graphml")
    named.write_gml("graph-igraph.gml", creator="make.py")
    nx.write_gml(nx.relabel_nodes(nx.DiGraph(A), dict(enumerate(IDS))), "graph-networkx.gml")


def frames():
    import h5py
    import pandas as pd

    frame = pd.DataFrame(X, pd.date_range("2024-01-31 23:30", periods=2, freq="60min"), IDS)
    mixed = frame.astype({"b": int, "c": "f4"}).assign(note=["dry", "wet"])
    mixed.to_hdf("signals-fixed.h5", key="df", mode="w", complevel=1)
    mixed.to_hdf("signals-table.h5", key="df", mode="w", format="table", index=False)
    frame.rename_axis("when").reset_index().to_hdf("signals-dated.h5", key="df", mode="w")
    frame.to_hdf("blosc.h5", key="df", mode="w", complevel=1, complib="blosc")
    with pd.ExcelWriter("signals-sheets.xlsx") as book:
        pd.DataFrame({"About": ["Speeds in mph"]}).to_excel(book, sheet_name="Read me", index=False)
        frame.to_excel(book, sheet_name="Speeds", startrow=2, startcol=1)
    pd.DataFrame(A, IDS, IDS).to_excel("graph-labelled.xlsx")
    frame.astype(str).replace(r"\.", ",", regex=True).to_excel("signals-as-text.xlsx")
    with h5py.File("signals-plain.h5", "w") as plain:
        plain.create_dataset("site/speeds", data=X, compression="gzip", chunks=(1, 2))
    with h5py.File("both-7.3.mat", "w", userblock_size=512) as mat:
        mat["speeds"] = X.T
        mat["G/L"] = np.diag(A.sum(0)) - A
        mat["G/W/data"], mat["G/W/ir"] = A[A > 0], np.nonzero(A)[1].astype("u8")
        mat["G/W/jc"] = np.array([0, 1, 3, 5, 6], "u8")
        mat["G/W"].attrs["MATLAB_sparse"] = np.uint64(4)
        for name, kind in ("speeds", "double"), ("G", "struct"), ("G/W", "double"):
            mat[name].attrs["MATLAB_class"] = np.bytes_(kind)
    with open("both-7.3.mat", "r+b") as mat:
        mat.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
    for name in [*glob.glob("*.h5"), "both-7.3.mat"]:
        pack(name)


for group in sys.argv[1:]:
    globals()[group]()
