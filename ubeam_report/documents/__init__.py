"""Report, workbook and exchange files: they show results and compute none."""
