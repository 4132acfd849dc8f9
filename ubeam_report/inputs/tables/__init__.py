"""CSV files and workbooks, read into rows under named columns."""
