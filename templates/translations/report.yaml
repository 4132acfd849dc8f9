# The frame of the report: running heads, cover and summary. `$f_ck$` is set as a symbol.
report.revision: {en: "Revision", es: "Revisión"}
report.page: {en: "Page", es: "Página"}
report.page_of: {en: "of", es: "de"}
report.figure: {en: "Figure", es: "Figura"}
report.table: {en: "Table", es: "Tabla"}
