# quantities.xlsx. A sheet's name has at most 31 characters, and none of ' / \ ? * : [ ]
sheet.name.summary: {en: "Summary", es: "Resumen"}
sheet.name.bill: {en: "Bill", es: "Presupuesto"}
sheet.name.measurements: {en: "Measurements", es: "Mediciones"}
sheet.name.prices: {en: "Unit prices", es: "Precios unitarios"}
sheet.name.factors: {en: "Price factors", es: "Coeficientes de precio"}
sheet.name.bars: {en: "Bar schedule", es: "Despiece"}
sheet.name.strands: {en: "Strands and sleeves", es: "Torones y fundas"}
sheet.name.comparison: {en: "As-built comparison", es: "Comparación"}
sheet.name.compared_lines: {en: "Compared lines", es: "Partidas comparadas"}
sheet.name.built_measurements: {en: "As-built measurements", es: "Mediciones de lo ejecutado"}
sheet.name.checks: {en: "Checks", es: "Comprobaciones"}
sheet.name.imports: {en: "Imported figures", es: "Datos importados"}

sheet.title.bill: {en: "Priced bill of quantities", es: "Presupuesto por capítulos"}
sheet.title.measurements: {en: "Measurements", es: "Mediciones"}
sheet.title.prices: {en: "Unit prices", es: "Precios unitarios"}
sheet.title.factors: {en: "Factors on the unit prices", es: "Coeficientes sobre los precios unitarios"}
sheet.title.bars: {en: "Bar schedule", es: "Despiece de armaduras"}
sheet.title.strands: {en: "Strands and sleeves", es: "Torones y fundas"}
sheet.title.comparison: {en: "Comparison with the executed deck", es: "Comparación con el tablero ejecutado"}
sheet.title.compared_lines: {en: "Priced lines of both decks", es: "Partidas valoradas de ambos tableros"}
sheet.title.built_measurements: {en: "Measurements of the executed deck", es: "Mediciones del tablero ejecutado"}
sheet.title.imports: {en: "Where the imported prices and quantities come from", es: "Procedencia de los precios y mediciones importados"}
sheet.title.checks: {en: "Every check at every place", es: "Todas las comprobaciones en cada punto"}

sheet.column.value: {en: "Value", es: "Valor"}
sheet.column.file: {en: "File", es: "Fichero"}
sheet.column.sheet: {en: "Sheet", es: "Hoja"}
sheet.column.rows: {en: "Rows", es: "Filas"}
sheet.column.column: {en: "Column", es: "Columna"}
sheet.column.remark: {en: "Remark", es: "Observaciones"}
sheet.column.sketch: {en: "Sketch", es: "Croquis"}
sheet.column.of_site: {en: "From the site's data", es: "Según los datos de la obra"}
sheet.column.of_published: {en: "Of the published", es: "Sobre el publicado"}
sheet.column.blank: {en: " ", es: " "}
sheet.column.item: {en: "Item", es: "Concepto"}
sheet.column.concept: {en: "Item", es: "Concepto"}
sheet.column.code: {en: "Code", es: "Código"}
sheet.column.description: {en: "Description", es: "Descripción"}
sheet.column.unit: {en: "Unit", es: "Unidad"}
sheet.column.list_price: {en: "Price", es: "Precio"}
sheet.column.source: {en: "Source", es: "Origen"}
sheet.column.quantity: {en: "Quantity", es: "Medición"}
sheet.column.price: {en: "Price ({currency})", es: "Precio ({currency})"}
sheet.column.amount: {en: "Amount ({currency})", es: "Importe ({currency})"}
sheet.column.percent: {en: "%", es: "%"}
sheet.column.applies_to: {en: "Applies to", es: "Se aplica a"}
sheet.column.factor: {en: "Factor", es: "Coeficiente"}
sheet.column.count: {en: "Count", es: "Uds."}
sheet.column.length: {en: "Length (m)", es: "Longitud (m)"}
sheet.column.width: {en: "Width (m), m² or kg/m", es: "Anchura (m), m² o kg/m"}
sheet.column.depth: {en: "Height (m) or share", es: "Altura (m) o factor"}
sheet.column.partial: {en: "Partial", es: "Parcial"}
sheet.column.mark: {en: "Mark", es: "Pos."}
sheet.column.position: {en: "Position", es: "Situación"}
sheet.column.bars: {en: "Bars", es: "Armado"}
sheet.column.diameter: {en: "Ø (mm)", es: "Ø (mm)"}
sheet.column.shape: {en: "Shape", es: "Forma"}
sheet.column.lap: {en: "Lap (mm)", es: "Solapo (mm)"}
sheet.column.cut_length: {en: "Cut length (m)", es: "Longitud de corte (m)"}
sheet.column.members: {en: "Members", es: "Elementos"}
sheet.column.per_member: {en: "In each", es: "Barras por elemento"}
sheet.column.number: {en: "Number", es: "Número"}
sheet.column.kg_per_m: {en: "kg/m", es: "kg/m"}
sheet.column.mass: {en: "Mass (kg)", es: "Peso (kg)"}
sheet.column.layer: {en: "Layer", es: "Capa"}
sheet.column.height: {en: "Above the soffit (mm)", es: "Altura sobre el fondo (mm)"}
sheet.column.per_beam: {en: "Per beam", es: "Por viga"}
sheet.column.beams: {en: "Beams", es: "Vigas"}
sheet.column.sleeve: {en: "Sleeve at each end (m)", es: "Funda en cada extremo (m)"}
sheet.column.sleeve_total: {en: "All sleeves (m)", es: "Total de fundas (m)"}
sheet.column.as_built: {en: "As built", es: "Ejecutado"}
sheet.column.design: {en: "Design", es: "Diseño"}
sheet.column.as_built_quantity: {en: "Quantity, as built", es: "Medición ejecutada"}
sheet.column.design_quantity: {en: "Quantity, design", es: "Medición del diseño"}
sheet.column.as_built_cost: {en: "Cost, as built ({currency})", es: "Coste ejecutado ({currency})"}
sheet.column.design_cost: {en: "Cost, design ({currency})", es: "Coste del diseño ({currency})"}
sheet.column.saving: {en: "Saving ({currency})", es: "Ahorro ({currency})"}
sheet.column.saving_share: {en: "Saving, of the as-built total", es: "Ahorro sobre el total ejecutado"}
sheet.column.usual_from: {en: "Usual, from", es: "Habitual, desde"}
sheet.column.usual_to: {en: "Usual, to", es: "Habitual, hasta"}
sheet.column.usual: {en: "Ratio taken", es: "Cuantía supuesta"}
sheet.column.running: {en: "Running cost ({currency})", es: "Coste acumulado ({currency})"}
sheet.column.carbon_rate: {en: "kg CO2e per unit", es: "kg CO2e por unidad"}
sheet.column.carbon: {en: "kg CO2e", es: "kg CO2e"}
sheet.column.check_id: {en: "Id", es: "Clave"}
sheet.column.check: {en: "Check", es: "Comprobación"}
sheet.column.clause: {en: "Clause", es: "Artículo"}
sheet.column.stage: {en: "Stage", es: "Fase"}
sheet.column.combination: {en: "Combination", es: "Combinación"}
sheet.column.part: {en: "Part", es: "Elemento"}
sheet.column.beam: {en: "Beam", es: "Viga"}
sheet.column.x: {en: "x (m)", es: "x (m)"}
sheet.column.demand: {en: "Demand", es: "Solicitación"}
sheet.column.limit: {en: "Limit", es: "Límite"}
sheet.column.utilisation: {en: "Utilisation", es: "Aprovechamiento"}
sheet.column.status: {en: "Result", es: "Resultado"}

sheet.total: {en: "Total", es: "Total"}
sheet.total_of: {en: "Total: {name}", es: "Total: {name}"}
sheet.chapter_total: {en: "Total of chapter {code}", es: "Total del capítulo {code}"}
sheet.summary.title: {en: "Bill of quantities of the deck", es: "Mediciones y presupuesto del tablero"}
sheet.summary.client: {en: "Client: {value}", es: "Cliente: {value}"}
sheet.summary.firm: {en: "Prepared by: {value}", es: "Redactado por: {value}"}
sheet.summary.reference: {en: "Reference: {value}", es: "Referencia: {value}"}
sheet.summary.revision: {en: "Revision: {value}", es: "Revisión: {value}"}
sheet.summary.date: {en: "Date: {value}", es: "Fecha: {value}"}
sheet.summary.budget: {en: "Budget", es: "Resumen del presupuesto"}
sheet.summary.saving: {en: "Comparison with the executed deck", es: "Comparación con el tablero ejecutado"}
sheet.summary.saved: {en: "Saving", es: "Ahorro"}
sheet.summary.carbon: {en: "Embodied carbon", es: "Huella de carbono"}
sheet.summary.notes: {en: "Prices and exclusions", es: "Precios y exclusiones"}
sheet.summary.section: {en: "Cross-section of the deck", es: "Sección transversal del tablero"}
sheet.summary.direct_per_m2: {en: "Direct cost per m² of deck", es: "Ejecución material por m² de tablero"}
sheet.summary.tender_per_m2: {en: "Tender budget per m² of deck", es: "Base de licitación por m² de tablero"}
sheet.summary.beam_rate: {en: "The beam by the metre, beside a published price", es: "El metro de viga frente a un precio publicado"}
sheet.summary.our_rate: {en: "This beam, in place", es: "Esta viga, colocada"}
sheet.summary.published_rate: {en: "Published, for a U-beam {depth} m deep", es: "Publicado, para una viga artesa de {depth} m de canto"}
sheet.summary.published_note:
  en: "From the Junta de Extremadura's price base of 2026, interpolated by depth. It states neither the beam's width nor the haul, so it is only a check of the order of magnitude."
  es: "De la base de precios de la Junta de Extremadura de 2026, interpolado según el canto. No indica el ancho de la viga ni la distancia de transporte, por lo que solo sirve como orden de magnitud."
sheet.summary.prices_as_written: {en: "No unit price has been edited in this workbook.", es: "No se ha modificado ningún precio unitario en este libro."}
sheet.summary.prices_edited:
  en: "UNIT PRICES HAVE BEEN EDITED. The sources below do not hold for those that the bill marks."
  es: "HAY PRECIOS MODIFICADOS. Lo que sigue no vale para los que señala el presupuesto."
sheet.summary.live:
  en: "Figures in blue are inputs: every total follows them, and a project that names this workbook under prices reads them back. The design, its checks and the sentences do not follow: run the project again for those."
  es: "Las cifras en azul son datos: todos los totales se actualizan con ellas, y un proyecto que indique este libro en prices las vuelve a leer. El diseño, sus comprobaciones y los textos no se actualizan: para ello hay que volver a calcular el proyecto."
sheet.bill.typed: {en: "Typed in the bill", es: "Escrito en el presupuesto"}
sheet.bill.follows:
  en: "The bill follows the measurements and the unit prices."
  es: "El presupuesto concuerda con las mediciones y los precios unitarios."
sheet.bill.typed_over:
  en: "THE TOTALS DISAGREE: a figure was typed over a formula. Type prices in the sheet Unit prices."
  es: "LOS TOTALES NO CUADRAN: se ha sobrescrito una fórmula. Use la hoja Precios unitarios."
sheet.checks.source.code: {en: "Code", es: "Norma"}
sheet.checks.source.practice: {en: "Rule of practice", es: "Regla práctica"}
sheet.checks.count: {en: "Rows: {rows}. Failing: {failing}.", es: "Filas: {rows}. No cumplen: {failing}."}
sheet.checks.not_printed:
  en: "The rows of this sheet lie outside its print area. The report has the governing ones."
  es: "Las filas de esta hoja quedan fuera del área de impresión. El informe recoge las determinantes."
sheet.chart.cost: {en: "Direct cost by chapter ({currency})", es: "Ejecución material por capítulos ({currency})"}
sheet.chart.waterfall: {en: "From the executed deck to the design ({currency})", es: "Del tablero ejecutado al diseño ({currency})"}

sheet.prices.currency: {en: "Currency", es: "Moneda"}
sheet.prices.date: {en: "Date", es: "Fecha"}
sheet.prices.defaults: {en: "Defaults", es: "Precios por defecto"}
sheet.prices.edited: {en: "Edited", es: "Modificado"}
sheet.prices.note:
  en: "Change the prices here, and every sheet follows. Bars are priced as Ø12, and other sizes by their factors."
  es: "Cambie aquí los precios y se actualizarán todas las hojas. El precio de las barras es el de Ø12; los demás diámetros llevan su coeficiente."
sheet.factor.diameter: {en: "Bars of Ø{diameter}: supply × fixing", es: "Barras de Ø{diameter}: suministro × manipulación"}
sheet.factor.transport: {en: "Transport over {km} km: 0.5 + 0.5 × km / 50", es: "Transporte a {km} km: 0,5 + 0,5 × km / 50"}
sheet.factor.erection: {en: "Erection: difficulty", es: "Montaje: dificultad"}
sheet.factor.note:
  en: "A price in the bill is the unit price times its factor, rounded to four decimals."
  es: "El precio de una partida es el precio unitario por su coeficiente, redondeado a cuatro decimales."
sheet.measurements.note:
  en: "Bars are measured as count × cut length × kg/m, from the bar schedule. Concrete is the drawn volume, with no deduction for steel."
  es: "Las barras se miden como número × longitud de corte × kg/m, según el despiece. El hormigón se mide por su volumen teórico, sin descontar el acero."
sheet.built_measurements.note:
  en: "{name}, taken off by the same rules as the design. Its marks are its own. Bar groups that are not known as built are left out."
  es: "{name}, medido con los mismos criterios que el diseño. Sus posiciones tienen numeración propia. Se omiten los grupos de armadura que no se conocen."
sheet.bars.beam: {en: "Beams", es: "Vigas"}
sheet.bars.end: {en: "Beam ends", es: "Extremos de viga"}
sheet.bars.slab: {en: "Slab", es: "Losa"}
sheet.bars.by_diameter: {en: "By diameter", es: "Resumen por diámetros"}
sheet.bars.shapes:
  en: "The sketches are not to scale. A to G are outer dimensions, in order along the bar, with a right-angled bend between each two. Hairpin: foot, leg, loop, leg, foot. Closed link: hook, four sides, hook. Torsion link: hook, five sides (one short side is doubled), hook. A loop wider than its web is the least that the mandrel allows: close the legs to the web below it."
  es: "Los croquis no están a escala. A a G son cotas exteriores, en su orden a lo largo de la barra, con un doblado en ángulo recto entre cada dos. Horquilla: patilla, rama, lazo, rama, patilla. Cerco cerrado: gancho, cuatro lados, gancho. Cerco de torsión: gancho, cinco lados (un lado corto se solapa), gancho. Un lazo más ancho que el alma es el mínimo que permite el mandril: por debajo, las ramas se cierran hasta el alma."
sheet.bars.lengths:
  en: "The cut length runs along the centre line and is rounded up to 10 mm. Bars longer than the {stock} m stock are lapped, and their pieces include the laps. Every other bar is laid the other way round, so at most half are lapped in one section."
  es: "La longitud de corte se mide por el eje y se redondea por exceso a 10 mm. Las barras de más de {stock} m se empalman por solapo, y sus piezas incluyen los solapos. Las barras se colocan alternando su sentido, de modo que en una sección no se solapa más de la mitad."
sheet.bars.zones:
  en: "Link zones are a tenth of the span long and count from each bearing; zone 1 includes the overhang. The slab's end zone is zone 1."
  es: "Las zonas de cercos miden un décimo de la luz y se numeran desde cada apoyo; la zona 1 incluye la entrega. La zona de extremo de la losa coincide con la zona 1."
sheet.strands.note:
  en: "Strand of {diameter} mm, {area} mm² and {strength} MPa. The masses here are without offcut, which the measurements add. Sleeves are measured from the end of the beam and are included in the price of the strand."
  es: "Torón de {diameter} mm, {area} mm² y {strength} MPa. Estos pesos no incluyen los despuntes, que se añaden en las mediciones. Las fundas se miden desde el extremo de la viga y van incluidas en el precio del acero activo."
sheet.comparison.deck: {en: "Executed deck: {name}", es: "Tablero ejecutado: {name}"}
sheet.comparison.ratios: {en: "Ratios", es: "Cuantías"}
sheet.comparison.cost_per_m2: {en: "Compared cost per m² of deck", es: "Coste comparado por m² de tablero"}
sheet.comparison.usual_note:
  en: "The usual ranges are this tool's own judgement. A ratio is flagged above its range, or below half its lower end."
  es: "Los intervalos habituales son criterio de este programa. Se señala la cuantía que supera el intervalo o no llega a la mitad de su mínimo."
sheet.comparison.at_usual: {en: "The saving at a usual ratio", es: "Ahorro con una cuantía habitual"}
sheet.comparison.waterfall: {en: "Where the saving comes from", es: "Origen del ahorro"}
