"""CSV and XLSX tables, however they were saved."""
