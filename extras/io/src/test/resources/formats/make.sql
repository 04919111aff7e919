-- Writes the Parquet fixtures of this folder: duckdb < make.sql
CREATE TABLE signals AS FROM (VALUES
  (1.5::FLOAT, 2::BIGINT, 3::DECIMAL(20, 2), 4::DOUBLE, TIMESTAMP '2024-01-31 23:30'),
  (5, 6, 7, 1008.25, TIMESTAMP '2024-02-01 00:30')) AS given(a, b, c, d, time);
COPY signals TO 'signals-snappy.parquet';
COPY signals TO 'signals-zstd.parquet' (COMPRESSION zstd, PARQUET_VERSION v2);
COPY signals TO 'signals-gzip.parquet' (COMPRESSION gzip);
COPY signals TO 'signals-lz4.parquet' (COMPRESSION lz4_raw);
COPY signals TO 'brotli.parquet' (COMPRESSION brotli);
COPY (UNPIVOT signals ON a, b, c, d INTO NAME node VALUE value) TO 'signals-long.parquet';
COPY (FROM (VALUES ('a', 'b', 1), ('b', 'c', 2), ('c', 'd', 3)) AS given(source, target, weight))
  TO 'graph-list.parquet';
-- As pandas stores a frame: the index last, in UTC, with its zone in the metadata.
COPY (SELECT a, nullif(b, 6) AS b, c, d, [a, d] AS pair,
    (time || '+00')::TIMESTAMPTZ AS __index_level_0__ FROM signals)
  TO 'zoned.parquet' (KV_METADATA {pandas: '{"index_columns": ["__index_level_0__"], "columns":
    [{"name": null, "field_name": "__index_level_0__", "metadata": {"timezone": "Asia/Kolkata"}}]}'});
COPY (SELECT time::DATE AS date, time::TIME AS clock, a, b, c, d FROM signals) TO 'dated.parquet';
-- The points (1, 2) and (4, 8), as GeoParquet stores them.
COPY (FROM (VALUES ('a', unhex('0101000000000000000000F03F0000000000000040')),
  ('b', unhex('010100000000000000000010400000000000002040'))) AS given(id, geometry))
  TO 'points.parquet';
