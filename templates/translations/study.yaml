# The documents of a study. A sheet's name has at most 31 characters.
study.title: {en: "Parametric study", es: "Estudio paramétrico"}
study.subject: {en: "{name}: {values}. Runs at each value:\u00A0{runs}.", es: "{name}: {values}. Ejecuciones por valor:\u00A0{runs}."}
study.values.several: {en: "{first} to {last}", es: "de {first} a {last}"}
study.client: {en: "Client", es: "Cliente"}
study.yes: {en: "Yes", es: "Sí"}
study.no: {en: "No", es: "No"}
study.verdict.pass:
  en: "PASS: every run ({total} in all) gave a design that passes every check."
  es: "CUMPLE: todas las ejecuciones ({total} en total) dan un diseño que cumple todas las comprobaciones."
study.verdict.fail:
  en: "FAIL: runs without a passing design: {failing} of {total}. The results leave them out."
  es: "NO CUMPLE: ejecuciones sin un diseño válido: {failing} de {total}. Los resultados no las incluyen."

study.varied.carbon_weight: {en: "Weight of carbon", es: "Peso de las emisiones"}
study.varied.price: {en: "Price of {item}", es: "Precio de {item}"}
study.varied.carbon_factor: {en: "Carbon factor of {item}", es: "Factor de emisión de {item}"}
study.varied.diameter_factor: {en: "Price factor of Ø{diameter}", es: "Coeficiente de precio de Ø{diameter}"}
study.varied.min: {en: "{name}, lower limit", es: "{name}, límite inferior"}
study.varied.max: {en: "{name}, upper limit", es: "{name}, límite superior"}

study.heading.front: {en: "Cost against carbon", es: "Coste frente a emisiones"}
study.heading.cost: {en: "Cost and carbon", es: "Coste y emisiones"}
study.heading.design: {en: "Geometry and prestress", es: "Geometría y pretensado"}
study.heading.quantities: {en: "Quantities and reinforcement", es: "Cuantías y armaduras"}
study.heading.trends: {en: "Trends", es: "Tendencias"}
study.heading.search: {en: "The search", es: "La búsqueda"}
study.heading.basis: {en: "Basis", es: "Bases del estudio"}

study.sheet.summary: {en: "Summary", es: "Resumen"}
study.sheet.failures: {en: "Failures", es: "Incumplimientos"}
study.sheet.front: {en: "Front", es: "Frontera"}
study.sheet.statistics: {en: "Statistics", es: "Estadísticos"}
study.sheet.bars: {en: "Bars at the support", es: "Armaduras en el apoyo"}
study.sheet.regressions: {en: "Regressions", es: "Regresiones"}
study.sheet.search: {en: "Search", es: "Búsqueda"}
study.sheet.runs: {en: "Runs", es: "Ejecuciones"}
study.sheet.convergence: {en: "Convergence", es: "Convergencia"}

study.table.overview: {en: "The best run at each value", es: "La mejor ejecución para cada valor"}
study.table.failures: {en: "Checks that the runs' closest designs fail", es: "Comprobaciones que no cumplen los diseños más próximos"}
study.table.front: {en: "The best run at each weight, against the cheapest", es: "La mejor ejecución para cada peso, frente a la más económica"}
study.table.money: {en: "Cost and carbon, of all spans", es: "Coste y emisiones, de todos los vanos"}
study.table.geometry: {en: "Geometry", es: "Geometría"}
study.table.prestress: {en: "Concrete grades, and the strands of one beam", es: "Hormigones y torones de una viga"}
study.table.quantities: {en: "Quantities of all spans, and per m² of deck", es: "Mediciones de todos los vanos y cuantías por m² de tablero"}
study.table.beam_bars:
  en: "Beam reinforcement at the support, in the best run (bars per beam; diaphragm and end details apart)"
  es: "Armadura de la viga en el apoyo, en la mejor ejecución (barras por viga; sin mamparo ni refuerzos de extremo)"
study.table.slab_bars: {en: "Slab reinforcement at the support, in the best run", es: "Armadura de la losa en el apoyo, en la mejor ejecución"}
study.table.regressions: {en: "Linear regressions", es: "Regresiones lineales"}
study.table.search: {en: "Effort and improvements", es: "Esfuerzo de cálculo y mejoras"}

study.statistic.best: {en: "Best", es: "Mejor"}
study.statistic.mean: {en: "Mean", es: "Media"}
study.statistic.deviation: {en: "Std. dev.", es: "Desv. típ."}

study.column.statistic: {en: "Of the runs", es: "Estadístico"}
study.column.passing: {en: "Runs that pass", es: "Ejecuciones válidas"}
study.column.excess: {en: "Mean above best", es: "Media sobre la mejor"}
study.column.runs: {en: "Runs", es: "Ejecuciones"}
study.column.check: {en: "Check", es: "Comprobación"}
study.column.id: {en: "Identifier", es: "Identificador"}
study.column.weighted: {en: "Weighted cost and carbon", es: "Coste y emisiones ponderados"}
study.column.extra_cost: {en: "Extra cost", es: "Sobrecoste"}
study.column.carbon_saved: {en: "Carbon saved", es: "Emisiones evitadas"}
study.column.per_tonne: {en: "Cost of the saving", es: "Coste de evitarlas"}
study.column.on_front: {en: "On the front", es: "En la frontera"}
study.column.figure: {en: "Result", es: "Resultado"}
study.column.slope: {en: "Slope a", es: "Pendiente a"}
study.column.intercept: {en: "Intercept b", es: "Ordenada en el origen b"}
study.column.best_seed: {en: "Seed of the best run", es: "Semilla de la mejor ejecución"}
study.column.generations: {en: "Generations, mean", es: "Generaciones, media"}
study.column.evaluations: {en: "Designs verified, mean", es: "Diseños comprobados, media"}
study.column.local: {en: "Gains by local search", es: "Mejoras por búsqueda local"}
study.column.genetic: {en: "Gains by genetic step", es: "Mejoras por paso genético"}
study.column.seed: {en: "Seed", es: "Semilla"}
study.column.verdict: {en: "Verdict", es: "Resultado"}
study.column.best: {en: "Best, mean of the runs", es: "Mejor, media de las ejecuciones"}
study.column.population: {en: "Population, mean of the runs", es: "Población, media de las ejecuciones"}

study.figure.cost: {en: "Direct cost", es: "Coste directo"}
study.figure.base_cost: {en: "Base cost", es: "Coste base"}
study.figure.cost_per_m2: {en: "Unit cost", es: "Coste unitario"}
study.figure.carbon_kg: {en: "Carbon", es: "Emisiones"}
study.figure.span_over_depth: {en: "Span over beam depth", es: "Luz entre canto de la viga"}
study.figure.layer_1_strands: {en: "Strands, layer 1", es: "Torones, capa 1"}
study.figure.layer_2_strands: {en: "Strands, layer 2", es: "Torones, capa 2"}
study.figure.layer_3_strands: {en: "Strands, layer 3", es: "Torones, capa 3"}
study.figure.strands: {en: "Strands per beam", es: "Torones por viga"}
study.figure.beam_steel_kg: {en: "Beam bars", es: "Acero pasivo en vigas"}
study.figure.slab_steel_kg: {en: "Slab bars", es: "Acero pasivo en losa"}
study.figure.steel_kg_per_m2: {en: "All bars", es: "Acero pasivo total"}
study.figure.strand_kg: {en: "Strand", es: "Acero activo"}
study.figure.beam_concrete_m3: {en: "Beam concrete", es: "Hormigón en vigas"}
study.figure.slab_concrete_m3: {en: "Slab concrete", es: "Hormigón en losa"}
study.figure.beam_concrete_m3_per_m2: {en: "Beam concrete", es: "Hormigón en vigas"}
study.figure.slab_concrete_m3_per_m2: {en: "Slab concrete", es: "Hormigón en losa"}

study.axis.improvements: {en: "Runs that gained", es: "Ejecuciones con mejora"}
study.legend.run: {en: "Each run", es: "Cada ejecución"}
study.legend.best_run: {en: "Best run", es: "Mejor ejecución"}
study.legend.line: {en: "Regression line", es: "Recta de regresión"}
study.legend.front: {en: "Front, with the weight of carbon", es: "Frontera, con el peso de las emisiones"}
study.legend.each_best: {en: "Best design of each run", es: "Mejor solución de cada ejecución"}
study.legend.best: {en: "Best design, averaged", es: "Mejor solución, promedio"}
study.legend.mean: {en: "Population's mean, averaged", es: "Media de la población, promedio"}

study.caption.headline: {en: "The minimum that each run found.", es: "Mínimo alcanzado en cada ejecución."}
study.caption.front: {en: "The front between cost and carbon.", es: "Frontera de Pareto entre coste y emisiones."}
study.caption.money: {en: "Trends of cost and carbon.", es: "Tendencias del coste y de las emisiones."}
study.caption.design: {en: "Trends of geometry and prestress.", es: "Tendencias de la geometría y del pretensado."}
study.caption.quantities: {en: "Trends of bars and concrete.", es: "Tendencias del acero pasivo y del hormigón."}
study.caption.convergence:
  en: "{objective} of the best design and of the feasible population, by generation, at each value ({varied}). A run that has ended keeps its last values in the averages."
  es: "{objective} de la mejor solución y de la población factible, por generación, para cada valor ({varied}). Una ejecución terminada conserva sus últimos valores en los promedios."
study.caption.improvements:
  en: "Gains of the best design in each generation, over all runs."
  es: "Mejoras de la mejor solución en cada generación, en el conjunto de las ejecuciones."

study.text.front:
  en: "With a weight $w$, a run minimises (1 − $w$) × direct cost in {currency} + $w$ × kg CO₂e: 0 gives the cheapest deck and 1 the deck of least carbon. A weight between them values a tonne of CO₂e at 1,000 $w$/(1 − $w$) {currency}. A design is off the front if another in the table is no worse in both and better in one."
  es: "Con un peso $w$, cada ejecución minimiza (1 − $w$) × coste directo en {currency} + $w$ × kg CO₂e: 0 da el tablero más económico y 1 el de menores emisiones. Un peso intermedio valora la tonelada de CO₂e en 1.000 $w$/(1 − $w$) {currency}. Un diseño queda fuera de la frontera si otro de la tabla no es peor en ningún criterio y es mejor en alguno."
study.text.regressions:
  en: "Each line, $y$ = $a$ $x$ + $b$, is fitted by least squares to all runs that pass; $x$ is the varied input: {varied}. The lines hold only within the range studied."
  es: "Cada recta, $y$ = $a$ $x$ + $b$, se ajusta por mínimos cuadrados a todas las ejecuciones válidas; $x$ es el dato variado: {varied}. Las rectas solo son aplicables en el intervalo estudiado."
study.text.search:
  en: "Each generation has a genetic step and a local search. A gain is a generation that bettered its run's best design, or found its first; it is credited to the step that gave the new best. Gains are added over the runs."
  es: "Cada generación consta de un paso genético y una búsqueda local. Se cuenta una mejora cuando una generación supera la mejor solución de su ejecución, o halla la primera, y se atribuye al paso que dio la nueva mejor solución. Las mejoras se suman para todas las ejecuciones."

study.basis.runs:
  en: "Only {key} changes between values, with the limits and defaults that follow from it. Each value is searched with the same seeds, counting up from {seed}, and each run's design goes through the same verification as a calculation report's. This study does not replace that report."
  es: "Entre valores solo cambia {key}, con los límites y valores por defecto que dependen de este dato. Cada valor se optimiza con las mismas semillas, consecutivas a partir de {seed}, y el diseño de cada ejecución pasa la misma comprobación que el de un anejo de cálculo. Este estudio no sustituye a dicho anejo."
study.basis.statistics:
  en: "“Best” is the run with the lowest objective, in every column. Means and sample standard deviations cover the runs that pass. “Mean above best” compares their objectives."
  es: "«Mejor» es la ejecución de menor función objetivo, en todas las columnas. Las medias y las desviaciones típicas muestrales abarcan las ejecuciones válidas. «Media sobre la mejor» compara sus funciones objetivo."
study.basis.cost:
  en: "Direct cost excludes overheads, profit and VAT. Strand includes its offcut; bars and concrete leave out the diaphragms and end details."
  es: "El coste directo no incluye gastos generales, beneficio industrial ni IVA. El acero activo incluye el despunte; el acero pasivo y el hormigón no incluyen mamparos ni refuerzos de extremo."
study.basis.carbon:
  en: "Carbon covers the materials and the haulage of the beams, with the project's factors; not moulds, formwork or erection."
  es: "Las emisiones abarcan los materiales y el transporte de las vigas, con los factores del proyecto; no los moldes, el encofrado ni el montaje."
study.basis.published:
  en: "Prices that the project does not give are those published by Martí, Yepes, González-Vidosa and Luz in 2014, not today's."
  es: "Los precios que el proyecto no fija son los publicados por Martí, Yepes, González-Vidosa y Luz en 2014, no los actuales."
study.basis.placeholder:
  en: "Prices of transport and erection that the project does not give are assumed."
  es: "Los precios de transporte y montaje que el proyecto no fija son supuestos."
study.basis.price_base:
  en: "Prices of the slab that the project does not give are those of the Junta de Extremadura's price base of 2026."
  es: "Los precios de la losa que el proyecto no da son los de la base de precios de la Junta de Extremadura de 2026."
study.basis.estimate:
  en: "Prices of the beams that the project does not give are estimates for 2026."
  es: "Los precios de las vigas que el proyecto no da son estimaciones para 2026."
study.basis.program:
  en: "Made with ubeam-report {version}. SHA-256 of the input: {sha}"
  es: "Elaborado con ubeam-report {version}. SHA-256 de los datos: {sha}"
