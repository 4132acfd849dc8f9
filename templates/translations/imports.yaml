# The workbook's sheet of imported figures.
imports.prices: {en: "Prices", es: "Precios"}
imports.quantities: {en: "Executed quantities", es: "Medición ejecutada"}
imports.note:
  en: "Values are in the tool's units. In a BC3 or YAML file, the rows are its lines."
  es: "Los valores están en las unidades del programa. En un fichero BC3 o YAML, las filas son sus líneas."
imports.remark.by_wording: {en: "Found by its wording.", es: "Reconocido por su texto."}
imports.remark.other_work: {en: "Skipped: other work.", es: "Se omiten: otras unidades de obra."}
imports.remark.total: {en: "Skipped: a total of other rows.", es: "Se omiten: totales de otras filas."}
imports.remark.lines:
  en: "Skipped: measurement lines that add up to the item's own quantity."
  es: "Se omiten: líneas de medición que suman la medición de la partida."
imports.remark.no_code: {en: "Skipped: no code.", es: "Se omiten: no tienen código."}
imports.remark.skipped: {en: "Skipped, as the project or the workbook says.", es: "Se omiten, según indica el proyecto o el libro."}
imports.remark.folded:
  en: "Skipped: hidden lines under an item that has its own quantity."
  es: "Se omiten: líneas ocultas bajo una partida que tiene su propia medición."
imports.remark.hidden:
  en: "Skipped: hidden or struck out. To read such rows, set hidden_rows: count."
  es: "Se omiten: ocultas o tachadas. Para leerlas, indique hidden_rows: count."
imports.remark.blank: {en: "The row has no figure.", es: "La fila no tiene cifra."}
imports.remark.like_total:
  en: "Added, though it equals the sum of the code's other rows. If it is their total, list it in skip_rows."
  es: "Se suma, aunque es igual a la suma de las demás filas del código. Si es su total, inclúyala en skip_rows."
imports.remark.not_mapped:
  en: "Skipped: it reads like {detail}, but has none of the project's codes."
  es: "Se omite: parece {detail}, pero no tiene ninguno de los códigos del proyecto."
imports.remark.replaced: {en: "Replaced by the value typed in the project.", es: "Se sustituye por el valor escrito en el proyecto."}
imports.remark.hidden_sheet: {en: "Not read: a hidden sheet.", es: "No se lee: hoja oculta."}
imports.remark.unread_sheet:
  en: "Not read: another sheet has the usual name."
  es: "No se lee: otra hoja tiene el nombre habitual."
imports.remark.other_sheet:
  en: "Not read, though it holds items too. List every sheet to read in sheets."
  es: "No se lee, aunque también contiene partidas. Indique en sheets todas las hojas que deban leerse."
imports.remark.heading:
  en: "The heading “{detail}” may mean figures with VAT, or for one span or beam. They were read as they stand."
  es: "El encabezado «{detail}» puede indicar cifras con IVA, o de un solo vano o viga. Se leen tal como constan."
imports.remark.nothing_read:
  en: "The project types every price that it maps, so none was read."
  es: "El proyecto escribe todos los precios que enlaza, por lo que no se lee ninguno."
imports.remark.code_page:
  en: "Read as Windows-1252. If “{detail}” is misspelt, save the file as UTF-8."
  es: "Se lee como Windows-1252. Si «{detail}» está mal escrito, guarde el fichero en UTF-8."
imports.remark.typed_in_bill:
  en: "Not read: figures typed over the bill's formulas."
  es: "No se leen: cifras escritas sobre las fórmulas del presupuesto."
imports.remark.replaces_key:
  en: "Changed in the workbook. It replaces what the project gives."
  es: "Modificado en el libro. Sustituye a lo que indica el proyecto."
imports.remark.from_breakdown:
  en: "The file states no price, so this is its breakdown's, without indirect cost."
  es: "El fichero no da el precio; es el de su descomposición, sin costes indirectos."
imports.remark.with_indirect:
  en: "The stated price, which includes {detail} % of indirect cost."
  es: "Precio declarado, que incluye un {detail} % de costes indirectos."
imports.remark.fixed_price:
  en: "The stated price. Its breakdown gives {detail}."
  es: "Precio declarado. Su descomposición da {detail}."
imports.remark.bad_breakdown:
  en: "The stated price. Its breakdown cannot be worked out."
  es: "Precio declarado. Su descomposición no puede calcularse."
imports.remark.no_currency:
  en: "The file states no currency, so its prices were taken as euros."
  es: "El fichero no indica la moneda, por lo que sus precios se toman en euros."
imports.remark.before_the_euro:
  en: "The file states no currency and dates from {detail}. Its prices were taken as euros, but may be in pesetas."
  es: "El fichero no indica la moneda y data de {detail}. Sus precios se toman en euros, pero pueden estar en pesetas."
imports.remark.first_set:
  en: "The file has several sets of prices, and the first, {detail}, was read."
  es: "El fichero tiene varios juegos de precios y se lee el primero, {detail}."
imports.remark.of_size:
  en: "Skipped: a size's own mould price, which its family gives."
  es: "Se omite: precio propio del molde de un tipo de viga, que da su familia."
