# The frame of the report: running heads, cover and summary. `$f_ck$` is set as a symbol.
report.revision: {en: "Revision", es: "Revisión"}
report.page: {en: "Page", es: "Página"}
report.page_of: {en: "of", es: "de"}
report.figure: {en: "Figure", es: "Figura"}
report.table: {en: "Table", es: "Tabla"}
report.title: {en: "Calculation report", es: "Anejo de cálculo"}
report.subject:
  en: "Road bridge deck on precast pretensioned U-beams, {beams} in each span. Span {span} m, width {width} m."
  es: "Tablero de puente de carretera de vigas artesa prefabricadas pretensadas, {beams} por vano. Luz de {span} m y ancho de {width} m."
report.skew: {en: "Skew\u00a0{angle}°.", es: "Esviaje de {angle}°."}
report.client: {en: "Client", es: "Cliente"}
report.reference: {en: "Reference", es: "Referencia"}
report.date: {en: "Date", es: "Fecha"}
report.codes: {en: "Codes", es: "Normativa"}
report.name: {en: "Name", es: "Nombre"}
report.signature: {en: "Signature", es: "Firma"}
report.prepared: {en: "Prepared", es: "Realizado"}
report.checked: {en: "Checked", es: "Revisado"}
report.approved: {en: "Approved", es: "Aprobado"}
report.unsigned:
  en: "Calculated with ubeam-report {version}. Not valid for construction until it has been checked and signed."
  es: "Calculado con ubeam-report {version}. No es válido para construir mientras no haya sido revisado y firmado."
report.summary: {en: "Summary", es: "Resumen"}
report.overview: {en: "The checks at a glance", es: "Las comprobaciones, de un vistazo"}
report.overview_intro:
  en: "Utilisation is demand over limit, and passes up to 1, where the line stands. Each is the worse of the two structural models. Detailing rules and the jacking stress often stand at exactly 1, since the design follows them. Appendix A gives each check's values and leads to its working."
  es: "El aprovechamiento es el cociente entre el valor y su límite, y cumple hasta 1, donde está la raya. Se da el peor de los dos modelos de cálculo. Las disposiciones constructivas y la tensión de tesado valen a menudo exactamente 1, pues la solución se ajusta a ellas. El apéndice A da los valores de cada comprobación y remite a su desarrollo."
report.contents: {en: "Contents", es: "Índice"}
report.passes: {en: "The design passes every check", es: "El tablero cumple todas las comprobaciones"}
report.passes_binding: {en: "The design passes, with warnings", es: "El tablero cumple, con avisos"}
report.passes_with_advice:
  en: "Rules of practice that the design does not meet, and that only warn: {count}. The summary names them."
  es: "Reglas de buena práctica que la solución no cumple, y que solo dan aviso: {count}. El resumen las enumera."
report.passes_detail:
  en: "All {count} required checks pass, under {concrete} with the actions of {traffic}."
  es: "Cumplen las {count} comprobaciones exigibles (normativa: {concrete}, {traffic})."
report.fails: {en: "The design FAILS", es: "El tablero NO CUMPLE"}
report.fails_detail:
  en: "Checks that fail or could not be verified: {count}. This design must not be built."
  es: "Comprobaciones que no cumplen o no han podido verificarse: {count}. Este tablero no debe construirse."
report.none_feasible: {en: "The design FAILS: no feasible design was found", es: "El tablero NO CUMPLE: no se ha hallado ninguna solución válida"}
report.none_feasible_detail:
  en: "This report shows the design that came closest, which must not be built. Checks that fail or could not be verified: {count}."
  es: "Se muestra la solución más próxima, que no debe construirse. Comprobaciones que no cumplen o no han podido verificarse: {count}."
report.per_m2: {en: "Direct cost, over {area} m² of deck", es: "Ejecución material, sobre {area} m² de tablero"}
report.tender: {en: "With overheads, profit and VAT", es: "Presupuesto base de licitación"}
report.depth: {en: "Depth of beam and slab, span/{ratio}", es: "Canto de viga y losa, luz/{ratio}"}
report.highest: {en: "Highest utilisation under load", es: "Mayor aprovechamiento bajo carga"}
report.saving_label: {en: "Saving, on the items compared", es: "Ahorro en las partidas comparadas"}
report.design:
  en: "Each beam is {depth} m deep and {width} m wide at the soffit, in {beam_fck} MPa concrete, under a {slab} m slab of {slab_fck} MPa. It has {bottom} bottom and {top} top strands."
  es: "Cada viga tiene {depth} m de canto y {width} m de fondo, con hormigón de {beam_fck} MPa, bajo una losa de {slab} m y {slab_fck} MPa. Lleva {bottom} torones inferiores y {top} superiores."
report.one_span: {en: "Quantities and costs are those of one span.", es: "Las mediciones y los importes son los de un vano."}
report.all_spans: {en: "Quantities and costs are those of all {spans} spans.", es: "Las mediciones y los importes corresponden a los {spans} vanos."}
report.beam_weight: {en: "Weight of one beam", es: "Peso de una viga"}
report.carbon: {en: "Embodied carbon", es: "Huella de carbono"}
report.basis: {en: "Basis of the design", es: "Bases del cálculo"}
basis.supports: {en: "Bearings", es: "Apoyos"}
basis.supports_1: {en: "One under each beam end, of {along} × {across} mm", es: "Uno bajo cada extremo de viga, de {along} × {across} mm"}
basis.supports_2: {en: "Two under each beam end, of {along} × {across} mm", es: "Dos bajo cada extremo de viga, de {along} × {across} mm"}
basis.site: {en: "Exposure and cover", es: "Ambiente y recubrimiento"}
basis.member: {en: "{member}: {exposure}, {cover} mm.", es: "{member}: {exposure}, {cover} mm."}
basis.life: {en: "Working life of {years} years.", es: "Vida útil de {years} años."}
basis.steels: {en: "Steels", es: "Aceros"}
basis.steel: {en: "Bars of {bars} MPa; strands of {area} mm² and {strength} MPa, stressed to {stress} MPa", es: "Barras de {bars} MPa; torones de {area} mm² y {strength} MPa, tesados a {stress} MPa"}
basis.release: {en: "Release", es: "Transferencia"}
basis.release_strength: {en: "At {age} days, with at least {required} MPa", es: "A los {age} días, con {required} MPa como mínimo"}
basis.analysis: {en: "Analysis", es: "Análisis"}
basis.models: {en: "A grillage and, independently, a shell model of the whole span; the worse result counts", es: "Un emparrillado y, por separado, un modelo de láminas de todo el vano; cuenta el peor resultado"}
report.governing: {en: "Governing checks", es: "Comprobaciones determinantes"}
report.failing: {en: "Failing checks", es: "Comprobaciones que no cumplen"}
report.more_failures: {en: "(the worst of {count}; Appendix A lists all)", es: "(las peores de {count}; el apéndice A recoge todas)"}
report.saving:
  en: "Against the executed deck ({name}) the saving is {saving}, or {percent} %: {as_built} as built and {design} as designed."
  es: "Frente al tablero ejecutado ({name}) el ahorro es de {saving}, un {percent} %: {as_built} el ejecutado y {design} el proyectado."
report.saving_negative:
  en: "The design costs more than the executed deck ({name}): {design} against {as_built}. The saving is {saving}, or {percent} %."
  es: "La solución cuesta más que el tablero ejecutado ({name}): {design} frente a {as_built}. El ahorro es de {saving}, un {percent} %."
report.saving_of_failing:
  en: "The executed deck ({name}) costs {as_built} and this design {design}. The design fails, so the difference of {saving} ({percent} %) is not a saving that can be had."
  es: "El tablero ejecutado ({name}) cuesta {as_built} y este, {design}. Como no cumple, la diferencia de {saving} ({percent} %) no es un ahorro alcanzable."
report.built_fails: {en: "The executed deck does not pass every check of these codes.", es: "El tablero ejecutado no cumple todas las comprobaciones de esta normativa."}
report.more_warnings: {en: "The comparison carries further warnings.", es: "La comparación contiene más advertencias."}
report.to_confirm:
  en: "Chapter 2 marks {count} code values for the signing engineer to confirm."
  es: "El capítulo 2 señala {count} valores normativos que debe confirmar el ingeniero que firme."
report.overridden:
  en: "The project replaces {count} of the codes' values with its own."
  es: "El proyecto sustituye {count} de los valores de la normativa por otros propios."
report.prices_published: {en: "The cost uses the published prices that the bill cites.", es: "El coste emplea los precios publicados que cita el presupuesto."}
report.prices_estimate: {en: "Some prices are estimates, to be replaced by quotations.", es: "Algunos precios son estimados y deben sustituirse por ofertas."}
report.prices_placeholder: {en: "Some prices are placeholders.", es: "Algunos precios son supuestos."}
report.unusual:
  en: "The project's text holds characters that the report's font lacks ({characters}). They are taken from this computer's fonts; if none has them, the PDF is not written."
  es: "El texto del proyecto contiene caracteres que no están en la fuente del anejo ({characters}). Se toman de las fuentes de este equipo; si ninguna los tiene, no se escribe el PDF."

# Worked checks
report.beam: {en: "Beam {beam}", es: "Viga {beam}"}
report.station: {en: "Beam {beam}, x\_=\_{x}\_m", es: "Viga {beam}, x\_=\_{x}\_m"}
report.link_zone: {en: "Zone {zone}", es: "Zona {zone}"}
report.worked_earlier: {en: "Worked earlier:", es: "Ya calculado:"}
report.worked_alike: {en: "Found for this place and age by the same steps as:", es: "Obtenido para esta sección y edad con los mismos pasos que:"}
report.because: {en: "since", es: "pues"}
side.value: {en: "Value", es: "Valor"}
side.limit: {en: "limit", es: "límite"}
side.resistance: {en: "resistance", es: "capacidad"}
side.needed: {en: "Needed", es: "Necesario"}
side.provided: {en: "provided", es: "disponible"}
report.equilibrium: {en: "At failure, with the forces in balance:", es: "En rotura, con las fuerzas en equilibrio:"}
report.not_applicable:
  en: "These checks do not apply to this deck:"
  es: "Comprobaciones que no proceden para este tablero:"
report.not_verified:
  en: "The calculation gave no result here, which counts as a failure."
  es: "El cálculo no ha dado resultado en esta sección, lo que cuenta como incumplimiento."
report.yes: {en: "yes", es: "sí"}
report.no: {en: "no", es: "no"}

# Words inside formulas
symbol.min: {en: "min", es: "mín"}
symbol.max: {en: "max", es: "máx"}
symbol.axle: {en: "axle", es: "eje"}
symbol.bed: {en: "bed", es: "banc"}
symbol.bottom: {en: "bottom", es: "inf"}
symbol.top: {en: "top", es: "sup"}
symbol.left: {en: "left", es: "izq"}
symbol.right: {en: "right", es: "der"}
symbol.creep: {en: "creep", es: "flu"}
symbol.dyn: {en: "dyn", es: "din"}
symbol.load: {en: "load", es: "cargas"}
symbol.opening: {en: "open", es: "ps"}
symbol.final: {en: "∞", es: "∞"}
symbol.flow: {en: "flow", es: "flujo"}
symbol.web: {en: "web", es: "alma"}
symbol.flange: {en: "flange", es: "ala"}
symbol.leg: {en: "leg", es: "rama"}
symbol.legs: {en: "legs", es: "ramas"}
symbol.prov: {en: "prov", es: "disp"}
symbol.skin: {en: "skin", es: "piel"}
symbol.slab: {en: "slab", es: "losa"}
symbol.sleeve: {en: "sleeve", es: "funda"}
symbol.req: {en: "req", es: "nec"}
symbol.years: {en: "years", es: "años"}

heading.scope: {en: "Scope", es: "Objeto y alcance"}
heading.neglected: {en: "Effects that are neglected", es: "Efectos que no se consideran"}
heading.reading: {en: "How to read the calculations", es: "Cómo leer los cálculos"}
heading.codes: {en: "Codes and their values", es: "Normativa y valores adoptados"}
heading.geometry: {en: "Geometry", es: "Geometría"}
heading.materials: {en: "Materials and durability", es: "Materiales y durabilidad"}
heading.time: {en: "Creep and shrinkage", es: "Fluencia y retracción"}
heading.actions: {en: "Actions and combinations", es: "Acciones y combinaciones"}
heading.permanent: {en: "Permanent loads", es: "Cargas permanentes"}
heading.traffic: {en: "Traffic and temperature", es: "Sobrecarga de uso y temperatura"}
heading.combinations: {en: "Combinations", es: "Combinaciones"}
heading.construction: {en: "Construction sequence", es: "Proceso constructivo"}
heading.model: {en: "Structural model", es: "Modelo de cálculo"}
heading.assumptions: {en: "Assumptions", es: "Hipótesis"}
heading.forces: {en: "Forces", es: "Esfuerzos"}
heading.prestress: {en: "Prestress", es: "Pretensado"}
heading.losses: {en: "Losses", es: "Pérdidas"}
heading.bond: {en: "Bond, and the force along the beam", es: "Adherencia y fuerza a lo largo de la viga"}
heading.service: {en: "Serviceability limit states", es: "Estados límite de servicio"}
heading.stress: {en: "Stresses", es: "Tensiones"}
heading.cracking: {en: "Cracking", es: "Fisuración"}
heading.ultimate: {en: "Ultimate limit states", es: "Estados límite últimos"}
heading.bending: {en: "Bending", es: "Flexión"}
heading.shear: {en: "Shear", es: "Cortante"}
heading.torsion: {en: "Torsion", es: "Torsión"}
heading.interface: {en: "Joint between beam and slab", es: "Rasante en la junta viga-losa"}
heading.transverse: {en: "Transverse bending of webs and flanges", es: "Flexión transversal de almas y alas"}
heading.slab: {en: "Slab", es: "Losa"}
heading.slab_bending: {en: "Bending", es: "Flexión"}
heading.slab_shear: {en: "Shear, punching and torsion", es: "Cortante, punzonamiento y torsión"}
heading.slab_service: {en: "Stresses and cracking", es: "Tensiones y fisuración"}
heading.fatigue: {en: "Fatigue", es: "Fatiga"}
heading.deflection: {en: "Deflection and camber", es: "Flechas y contraflechas"}
heading.handling: {en: "Handling and slab casting", es: "Manipulación y hormigonado de la losa"}
heading.reinforcement: {en: "Reinforcement", es: "Armado"}
heading.detailing: {en: "Detailing", es: "Disposiciones constructivas"}
heading.cost: {en: "Quantities and cost", es: "Mediciones y presupuesto"}
heading.comparison: {en: "Comparison with the executed deck", es: "Comparación con el tablero ejecutado"}
heading.as_built: {en: "Verification of the executed deck", es: "Comprobación del tablero ejecutado"}
heading.search: {en: "The search for the optimum", es: "Búsqueda del óptimo"}
heading.limits: {en: "What limits it", es: "Qué lo limita"}
heading.all_checks: {en: "All checks", es: "Relación de comprobaciones"}
heading.inputs: {en: "Inputs", es: "Datos de entrada"}

column.check: {en: "Check", es: "Comprobación"}
column.place: {en: "Place", es: "Sección"}
column.demand: {en: "Demand", es: "Valor"}
column.limit: {en: "Limit", es: "Límite"}
column.utilisation: {en: "Utilisation", es: "Aprovechamiento"}
column.used: {en: "Utilisation", es: "Aprov."}
column.verdict: {en: "Verdict", es: "Resultado"}
column.page: {en: "Page", es: "Pág."}
column.meaning: {en: "Meaning", es: "Significado"}
column.override: {en: "Key in overrides", es: "Clave en overrides"}
column.key: {en: "Key", es: "Clave"}
column.clause: {en: "Clause", es: "Artículo"}
column.value: {en: "Value", es: "Valor"}
column.dimension: {en: "Dimension", es: "Dimensión"}
column.section: {en: "Section", es: "Sección"}
column.stage: {en: "Stage", es: "Fase"}
column.age: {en: "Age (days)", es: "Edad (días)"}
column.combination: {en: "Combination", es: "Combinación"}
column.group: {en: "Group", es: "Grupo"}
column.effect: {en: "Effect", es: "Esfuerzo"}
column.item: {en: "Item", es: "Partida"}
column.price_origin: {en: "Source of price", es: "Origen del precio"}
column.quantity: {en: "Quantity", es: "Medición"}
column.unit: {en: "Unit", es: "Ud."}
column.price: {en: "Price ({currency})", es: "Precio ({currency})"}
column.amount: {en: "Amount ({currency})", es: "Importe ({currency})"}
column.total: {en: "Total", es: "Total"}
column.variable: {en: "Variable", es: "Variable"}

caption.deck_section: {en: "Cross-section of the deck.", es: "Sección transversal del tablero."}
caption.beam_section: {en: "Section of a beam, with its strands, bars and links.", es: "Sección de la viga, con torones, barras y cercos."}
caption.flange_detail: {en: "Bottom flange: strands, sleeves and bars.", es: "Ala inferior: torones, fundas y barras."}
caption.elevation: {en: "Half elevation of a beam, with sleeves and link zones.", es: "Semialzado de la viga, con fundas y zonas de cercos."}
caption.slab_bars: {en: "Reinforcement of the slab.", es: "Armado de la losa."}
caption.grillage: {en: "The grillage, in plan.", es: "Planta del emparrillado."}
caption.load_positions: {en: "Governing positions of the traffic.", es: "Posiciones pésimas de la sobrecarga."}
caption.moment: {en: "Design moment against resistance: composite section and bare beam.", es: "Momento de cálculo y momento último: sección compuesta y viga aislada."}
caption.shear: {en: "Design shear against the resistance of links and struts.", es: "Cortante de cálculo y cortante de agotamiento de cercos y bielas."}
caption.torsion: {en: "Design torque against the struts' resistance, and links needed against links provided.", es: "Torsor de cálculo y de agotamiento de las bielas; cercos necesarios y dispuestos."}
caption.stresses:
  en: "Stresses by stage against their limits, for the worst beam and age. In service, the upper curve is that of the characteristic combination and the lower that of the frequent one."
  es: "Tensiones por fases y sus límites, para la viga y la edad pésimas. En servicio, la curva superior es la de la combinación característica y la inferior, la de la frecuente."
caption.prestress: {en: "Prestress force along the beam, by stage.", es: "Fuerza de pretensado a lo largo de la viga, por fases."}
caption.camber: {en: "Camber at midspan under the permanent loads.", es: "Contraflecha en centro de vano bajo cargas permanentes."}
caption.cost: {en: "Direct cost by kind of work.", es: "Ejecución material por conceptos."}
caption.convergence: {en: "Convergence of the search.", es: "Convergencia de la búsqueda."}
caption.waterfall: {en: "From the cost of the executed deck to that of the design.", es: "Del coste del tablero ejecutado al del proyectado."}
caption.sections_compared: {en: "The two beams, at one scale.", es: "Las dos vigas, a la misma escala."}
report.own_rule: {en: "Rule of practice", es: "Regla de buena práctica"}
report.advice:
  en: "Rules of practice that the design does not meet: {titles}."
  es: "Reglas de buena práctica que la solución no cumple: {titles}."
report.switched_off:
  en: "The project switches off these rules of practice: {titles}."
  es: "El proyecto desactiva estas reglas de buena práctica: {titles}."
