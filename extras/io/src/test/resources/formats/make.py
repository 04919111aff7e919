"""Writes the fixtures of this folder with each format's own tools: make.py arrays graphs ….

Every graph-* file holds the path with the weights 1, 2, 3, and every signals-* file the same two
rows. Each argument names a function below, which imports what it needs. make.sql and make.jsh write Parquet.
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


def orders():
    """Needs NumPy 2.3 or later."""
    import scipy.io
    import scipy.sparse

    dia = scipy.sparse.dia_matrix(A)
    np.savez("graph-dia-fortran.npz", format="dia", shape=A.shape, offsets=dia.offsets, data=np.asfortranarray(dia.data))
    dump("turned.pkl", np.stack([0 * X, X, 2 * X], axis=1).transpose(0, 2, 1), 5)
    days = np.arange(4 * 3 * 18.0).reshape(4, 3, 18)
    scipy.io.savemat("days.mat", {"tensor": days}, do_compression=True)
    np.savez_compressed("days.npz", first=days, last=np.ascontiguousarray(days.transpose(1, 2, 0)))
    cells = np.array([{"W": 2 * A}, {"W": scipy.sparse.csc_matrix(A)}, "text"], object)
    structs = np.array([(2 * A,), (A,)], [("W", object)])
    scipy.io.savemat("cells.mat", {"graphs": cells, "structs": structs, "A": 3 * A}, do_compression=True)


def chunks():
    import h5py

    counts = np.arange(1.0, 1201).reshape(300, 4)
    for version in "earliest", "latest":
        with h5py.File(f"chunks-{version}.h5", "w", libver=version) as file:
            for name, most in ("fixed", (300, 4)), ("roomy", (999, 9)), ("long", (None, 9)), ("wide", (300, None)), ("both", (None, None)):
                data = file.create_dataset(name, (300, 4), "i2", chunks=(1, 2), maxshape=most, compression="lzf" if name == "wide" else None)
                for row in 0, 7, 8, 299:
                    data[row] = counts[row]
    with h5py.File("signals-checked.h5", "w") as file:
        file.create_dataset("speeds", data=X.astype("f4"), chunks=(2, 1), compression="lzf", shuffle=True, fletcher32=True)
    with h5py.File("cells-7.3.mat", "w", userblock_size=512) as mat:
        mat["#refs#/a/W"], mat["#refs#/b/W"] = 2 * A, A
        mat["graphs"] = np.array([[mat["#refs#/a"].ref], [mat["#refs#/b"].ref]], h5py.ref_dtype)
        mat["graphs"].attrs["MATLAB_class"] = np.bytes_("cell")
    with open("cells-7.3.mat", "r+b") as mat:
        mat.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
    for name in [*glob.glob("*.h5"), "cells-7.3.mat"]:
        pack(name)


def labels():
    import datetime
    import pandas as pd

    times = pd.date_range("2024-01-31 23:30", periods=2, freq="60min")
    frame = pd.DataFrame(X, times, IDS)
    indexes = {
        "zone": times.tz_localize("America/Denver"),
        "utc": times.tz_localize("UTC"),
        "offset": times.tz_localize(datetime.timezone(-datetime.timedelta(hours=3.5))),
        "months": times.to_period("M"),
        "quarters": pd.period_range("2023Q4", periods=2, freq="Q"),
        "weeks": pd.period_range("2024-01-31", periods=2, freq="W-TUE"),
        "hours": times.to_period("h"),
        "durations": pd.to_timedelta(["23:30:00", "24:30:00"]),
        "steps": pd.Index([10, 20], name="Schritt ü"),
    }
    long = frame.rename_axis(index="time", columns="node").stack().rename("value").to_frame()
    for form in "fixed", "table":
        with pd.HDFStore(f"labels-{form}.h5", "w") as store:
            def put(key, value):
                store.put(key, value) if form == "fixed" else store.append(key, value, index=False)

            for key, index in indexes.items():
                put(key, frame.set_axis(index))
            put("umlauts", frame.set_axis(["Zürich", "Łódź", "北京", "d"], axis=1).T)
            put("turned", frame.T)
            put("stacked", long)
            put("long", long.reset_index().astype({"node": "category" if form == "table" else object}))
            put("days", frame.set_axis(times.date))
            put("turned_months", frame.set_axis(indexes["months"]).T)
            if form == "fixed":
                put("levels", pd.concat({"speed": frame, "flow": 2 * frame}, axis=1))
        pack(f"labels-{form}.h5")


def netcdf():
    """The stations are stored as d, a, b, c."""
    import netCDF4

    stored = X[:, [3, 0, 1, 2]]

    def start(name, form, **sizes):
        file = netCDF4.Dataset(name, "w", format=form)
        for dimension, size in {"station": 4, "letters": 3, **sizes}.items():
            file.createDimension(dimension, size)
        add(file, "site", "S1", "station letters", np.array(list("dabc"), "S3").view("S1").reshape(4, 3), cf_role="timeseries_id")
        add(file, "lat", "f8", "station", [54, 51, 52, 53], units="degrees_north")
        add(file, "lon", "f8", "station", [4, 1, 2, 3], units="degrees_east")
        return file

    def add(file, name, kind, dimensions, values, fill=None, **attributes):
        variable = file.createVariable(name, kind, dimensions.split(), fill_value=fill)
        variable.setncatts(attributes)
        variable[:] = values
        return variable

    minutes = "minutes since 2024-1-31 23:00"
    for suffix, form in ("1", "NETCDF3_CLASSIC"), ("2", "NETCDF3_64BIT_OFFSET"), ("5", "NETCDF3_64BIT_DATA"), ("4", "NETCDF4"):
        with start(f"signals-packed-{suffix}.nc", form, time=None) as file:
            add(file, "time", "i4", "time", [30, 90], units=minutes)
            add(file, "speed", "i2", "time station", stored, -999, scale_factor=np.float32(0.05), add_offset=500.0, ancillary_variables="quality")
            add(file, "quality", "i1", "time station", 0)
    for suffix, form in ("1", "NETCDF3_CLASSIC"), ("4", "NETCDF4"):
        with start(f"signals-stations-{suffix}.nc", form, height=1, time=2) as file:
            add(file, "time", "f8", "time", [738917 + 47 / 48, 738917 + 49 / 48], units="days since 1-1-1 00:00:0.0")
            add(file, "speed", "f4", "station height time", stored.T[:, None])
        with start(f"signals-ragged-{suffix}.nc", form, obs=8) as file:
            add(file, "row_size", "i4", "station", [2] * 4, sample_dimension="obs")
            add(file, "time", "i4", "obs", [30, 90] * 4, units=minutes)
            add(file, "speed", "f8", "obs", stored.T.ravel())
        with start(f"gaps-{suffix}.nc", form, time=None) as file:
            add(file, "time", "f4", "time", [0, 0.5, 1], units="hours since 2024-01-31T23:00:00 -06:00")
            speed = add(file, "speed", "f4", "time station", [[-1, 101, 7, 999.9]], missing_value=np.float32(-1), valid_max=np.float32(100))
            speed[2] = [1, 2, 3, 4]
            add(file, "count", "i1", "time station", np.ones((3, 4)), _Unsigned="true").set_auto_maskandscale(False)
            file["count"][0] = [-56, 1, 2, 3]
    with start("moment.nc", "NETCDF3_CLASSIC") as file:
        add(file, "speed", "f8", "station", stored[0])
    with start("signals-indexed.nc", "NETCDF4", obs=None) as file:
        add(file, "which", "i4", "obs", [0, 1, 2, 3] * 2, instance_dimension="station")
        add(file, "time", "i4", "obs", [30] * 4 + [90] * 4, units=minutes)
        add(file, "speed", "f8", "obs", stored.ravel())
    with start("signals-padded.nc", "NETCDF3_CLASSIC", obs=3) as file:
        add(file, "time", "i4", "station obs", [[30, 90, -1]] * 4, -1, units=minutes)
        add(file, "speed", "f8", "station obs", np.c_[stored.T, [-1] * 4], -1)
    with netCDF4.Dataset("signals-grid.nc", "w", format="NETCDF3_CLASSIC") as file:
        for name, values, units in ("time", [30, 90], minutes), ("lat", [50, 51], "degrees_north"), ("lon", [7, 8], "degrees_east"):
            file.createDimension(name, 2)
            add(file, name, "i4", name, values, units=units)
        add(file, "speed", "f8", "time lat lon", X.reshape(2, 2, 2))
    for name in glob.glob("*-4.nc") + ["signals-indexed.nc"]:
        pack(name)


def conventions():
    """Each cf-* file in two formats. A reading's digits are its time, layer, and row and column or station."""
    import netCDF4

    def write(name, sizes, *variables):
        for suffix, form in ("5", "NETCDF3_64BIT_DATA"), ("4", "NETCDF4"):
            with netCDF4.Dataset(f"cf-{name}-{suffix}.nc", "w", format=form) as file:
                for dimension, size in sizes.items():
                    file.createDimension(dimension, size)
                for key, kind, dimensions, values, attributes in variables:
                    variable = file.createVariable(key, kind, dimensions.split())
                    variable.setncatts(attributes)
                    variable.set_auto_maskandscale(False)
                    variable[:] = values
            pack(f"cf-{name}-{suffix}.nc")

    hours, north, east = {"units": "hours since 2024-01-01"}, {"units": "degrees_north"}, {"units": "degrees_east"}
    time = "time", "i4", "time", [0, 1], hours
    t, z, j, i = np.indices((2, 2, 2, 3))
    cells = 1000 * t + 100 * z + 10 * j + i
    flat = cells[:, 0]
    write("grid", dict(time=2, depth=2, y=2, x=3), time,
          ("y", "f8", "y", [50, 51], north), ("x", "f8", "x", [7, 8, 9], east),
          ("height", "i4", "x y", flat[0].T, {}), ("plain", "i4", "time y x", flat, {}),
          ("turned", "i4", "time x y", flat.transpose(0, 2, 1), {}), ("volume", "i4", "time depth y x", cells, {}))
    write("rotated", dict(time=2, rlat=2, rlon=3), time,
          ("rlat", "f8", "rlat", [0, 1], {"standard_name": "grid_latitude"}), ("rlon", "f8", "rlon", [0, 1, 2], {"axis": "X"}),
          ("phi", "f8", "rlon rlat", 50 + flat[0].T, north), ("lambda", "f8", "rlat rlon", 100 + flat[0], east),
          ("area", "i4", "rlat rlon", 1, {}), ("v", "i4", "time rlat rlon", flat, {}))
    write("projected", dict(time=2, row=2, column=3), time,
          ("row", "f8", "row", [0, 500], {"standard_name": "projection_y_coordinate"}),
          ("column", "f8", "column", [0, 100, 200], {"axis": "X"}), ("v", "i4", "time row column", flat, {}))
    t, z, s = np.indices((2, 17, 3))
    profiles = 1000 * t + 10 * z + s
    write("depths", dict(time=2, p=17, m=17, n=3, k=3), time,
          ("p", "f4", "p", range(17), {"positive": "down"}), ("m", "i4", "m", range(17), {}),
          ("lat", "f8", "n", [50, 51, 52], north), ("lon", "f8", "n", [7, 8, 9], east),
          ("unplaced", "i4", "time p k", profiles, {}), ("members", "i4", "time m n", profiles, {}))
    ids = "site", "i8", "station", [2**53 + 1, 2**53 + 3, -2**62 - 1], {"cf_role": "timeseries_id"}
    unset = netCDF4.default_fillvals["i4"]
    write("observed", dict(obs=2, station=3, z=2), ids,
          ("time", "i4", "obs station", [[0, 1, 2], [3, unset, 5]], hours), ("v", "i4", "obs station", profiles[:, 0], {}),
          ("turned", "i4", "station obs", profiles[:, 0].T, {}), ("deep", "i4", "obs z station", profiles[:, :2], {}))
    write("indexed", dict(obs=3, station=3, z=2), ids,
          ("sent", "i4", "obs", 9, hours), ("time", "i4", "obs", [0, 1, 2], hours),
          ("which", "i4", "obs", [2, unset, 1], {"instance_dimension": "station"}),
          ("v", "i4", "obs z", [[2, 12], [unset, unset], [2001, 2011]], {}))
    write("overcounted", dict(obs=3, station=3), ("time", "i4", "obs", [0, 1, 2], hours),
          ("row_size", "i4", "station", [2, 1, 1], {"sample_dimension": "obs"}), ("v", "i4", "obs", [1, 2, 3], {}))
    ends = [[0.1, 99.9, 50], [0.0999, 99.901, 50]]
    write("limits", dict(time=2, station=3), time, ids,
          ("single", "f4", "time station", ends, {"valid_range": np.array([0.1, 99.9])}),
          ("double", "f8", "time station", ends, {"valid_range": np.array([0.1, 99.9], "f4")}),
          ("unsigned", "i2", "time station", [[1, -32767, -1], [0, -32768, -2]], {"_Unsigned": "true", "missing_value": np.int16(-1)}))
    with netCDF4.Dataset("cf-unwritten.nc", "w") as file:
        file.createDimension("time", 2_000_000_000)
        file.createDimension("station", 3)
        file.createVariable("v", "f4", ("time", "station"), chunksizes=(1024, 3), zlib=True)[0] = 1
    pack("cf-unwritten.nc")


for group in sys.argv[1:]:
    globals()[group]()
