"""Customer files of any size, in CSV, XLSX or Parquet, read and written a chunk at a time."""
