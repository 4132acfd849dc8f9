# The bill of quantities, the budget and the comparison with the executed deck.
cost.kind.beam_concrete: {en: "Beam concrete", es: "Hormigón en vigas"}
cost.kind.slab_concrete: {en: "Slab concrete", es: "Hormigón en losa"}
cost.kind.beam_steel: {en: "Beam reinforcement", es: "Acero pasivo en vigas"}
cost.kind.slab_steel: {en: "Slab reinforcement", es: "Acero pasivo en losa"}
cost.kind.strand: {en: "Strand", es: "Acero activo"}
cost.kind.beam_mould: {en: "Beam moulds", es: "Molde de vigas"}
cost.kind.slab_formwork: {en: "Slab formwork", es: "Encofrado de losa"}
cost.kind.diaphragm_concrete: {en: "Diaphragm concrete", es: "Hormigón en mamparos"}
cost.kind.end_steel: {en: "Beam-end reinforcement", es: "Acero pasivo en extremos"}
cost.kind.transport: {en: "Transport", es: "Transporte"}
cost.kind.erection: {en: "Erection", es: "Montaje"}
cost.kind.beams: {en: "Beams in place", es: "Vigas colocadas"}
cost.kind.bearing: {en: "Bearings", es: "Aparatos de apoyo"}

cost.item.beams: {en: "Precast pretensioned U-beam, in place", es: "Viga artesa prefabricada pretensada, colocada"}
cost.item.bearing: {en: "Laminated elastomeric bearing, placed", es: "Apoyo de neopreno zunchado, colocado"}
cost.item.beam_concrete: {en: "Concrete in precast beams, fck {size} MPa", es: "Hormigón HP-{size} en vigas prefabricadas"}
cost.item.slab_concrete: {en: "Concrete in the slab, fck {size} MPa", es: "Hormigón HA-{size} en losa"}
cost.item.beam_steel: {en: "Reinforcing bars in beams", es: "Acero corrugado en vigas"}
cost.item.slab_steel: {en: "Reinforcing bars in the slab", es: "Acero corrugado en losa"}
cost.item.strand: {en: "Prestressing strand, with offcut", es: "Acero de pretensar en torones, con despuntes"}
cost.item.beam_mould: {en: "Mould for U-beams", es: "Molde de viga artesa"}
cost.item.size_mould: {en: "Mould for U-beams, size {size}", es: "Molde de viga artesa, tipo {size}"}
cost.item.slab_formwork: {en: "Slab formwork", es: "Encofrado de losa"}
cost.item.transport: {en: "Transport of a beam up to {size} kN, 50 km", es: "Transporte de viga de hasta {size} kN a 50 km"}
cost.item.erection: {en: "Erection of a beam, span up to {size} m", es: "Montaje de viga de hasta {size} m de luz"}
cost.factor.transport: {en: "{item}, × {factor} for distance", es: "{item}, × {factor} por distancia"}
cost.factor.erection: {en: "{item}, × {factor} for difficulty", es: "{item}, × {factor} por dificultad"}
cost.use.diaphragm_concrete: {en: "{item} (diaphragms)", es: "{item} (mamparos)"}
cost.use.end_steel: {en: "{item} (beam ends)", es: "{item} (extremos)"}

cost.chapter.beams: {en: "Precast beams", es: "Vigas prefabricadas"}
cost.chapter.beam_ends: {en: "Beam ends", es: "Extremos de viga"}
cost.chapter.placing: {en: "Transport and erection", es: "Transporte y montaje"}
cost.chapter.slab: {en: "Cast slab", es: "Losa in situ"}

cost.origin.published: {en: "Published, 2014", es: "Publicado, 2014"}
cost.origin.price_base: {en: "Price base, 2026", es: "Base de precios, 2026"}
cost.origin.estimate: {en: "Estimate, 2026", es: "Estimación, 2026"}
cost.origin.unpriced: {en: "No price", es: "Sin precio"}
cost.origin.placeholder: {en: "Placeholder", es: "Supuesto"}
cost.origin.project: {en: "Project", es: "Del proyecto"}
cost.price_origin: {en: "Source of the price: {origin}.", es: "Origen del precio: {origin}."}
cost.prices.project: {en: "The project's own prices: {items}.", es: "Precios propios del proyecto: {items}."}
cost.prices.published:
  en: "Prices published in 2014 by Martí, Yepes, González-Vidosa and Luz, not brought up to date: {items}."
  es: "Precios publicados en 2014 por Martí, Yepes, González-Vidosa y Luz, sin actualizar: {items}."
cost.prices.price_base:
  en: "Prices of the Junta de Extremadura's price base, 2026 edition, taken from a public copy: {items}."
  es: "Precios de la Base de Precios de la Construcción de la Junta de Extremadura, edición de 2026, tomados de una copia pública: {items}."
cost.prices.estimate:
  en: "Estimates for 2026, to be replaced by quotations: {items}."
  es: "Estimaciones para 2026, que deben sustituirse por ofertas: {items}."
cost.prices.placeholder:
  en: "Placeholder prices, to be replaced by quotations: {items}."
  es: "Precios supuestos, que deben sustituirse por ofertas: {items}."
cost.prices.factors:
  en: "The prices of these bars carry the diameter factors published in 2014: {diameters}."
  es: "Los precios de estas barras llevan los coeficientes por diámetro publicados en 2014: {diameters}."
cost.prices.dated: {en: "Currency: {currency}. Date of the prices: {date}.", es: "Moneda: {currency}. Fecha de los precios: {date}."}
cost.prices.undated: {en: "Currency: {currency}. The prices carry no date.", es: "Moneda: {currency}. Los precios no tienen fecha."}
cost.excluded:
  en: "Not included: pavement, waterproofing, barriers, footways, drainage, services, expansion joints, substructure, temporary works, testing, and health and safety. Bar offcuts, tie wire, spacers, strand sleeves, lifting inserts and the forms of the diaphragms are taken as part of the unit prices."
  es: "No se incluyen: pavimento, impermeabilización, pretiles, aceras, drenaje, servicios, juntas de dilatación, subestructura, obras auxiliares, ensayos ni seguridad y salud. Los despuntes de barras, el alambre de atar, los separadores, las fundas de los torones, los ganchos de izado y el encofrado de los mamparos se consideran incluidos en los precios unitarios."
cost.note.beyond_transport:
  en: "A beam weighs {value} kN, more than the last transport band ({last} kN), whose price is used. Ask for a quotation."
  es: "Cada viga pesa {value} kN, más que el último tramo de transporte ({last} kN), cuyo precio se aplica. Conviene pedir oferta."
cost.note.beyond_erection:
  en: "The span of {value} m is beyond the last erection band ({last} m), whose price is used. Ask for a quotation."
  es: "La luz de {value} m supera el último tramo de montaje ({last} m), cuyo precio se aplica. Conviene pedir oferta."

cost.measure.beams: {en: "Beams: length × section (m²)", es: "Vigas: longitud × sección (m²)"}
cost.measure.strands: {en: "Strands: length × kg/m", es: "Torones: longitud × kg/m"}
cost.measure.strand_offcut: {en: "Offcut: length × kg/m × share", es: "Despuntes: longitud × kg/m × tanto por uno"}
cost.measure.beam_length: {en: "Beams: length", es: "Vigas: longitud"}
cost.measure.diaphragms: {en: "Diaphragms: thickness × hollow (m²)", es: "Mamparos: espesor × hueco (m²)"}
cost.measure.beam_count: {en: "Beams", es: "Vigas"}
cost.measure.slab: {en: "Slab", es: "Losa"}
cost.measure.deck_area: {en: "Deck in plan", es: "Tablero en planta"}
cost.measure.mark: {en: "Mark {mark}. {place}", es: "Pos. {mark}. {place}"}
cost.link_zone: {en: "{group}, zone {zone}", es: "{group}, zona {zone}"}
cost.layer.bottom: {en: "Layer {number}", es: "Capa {number}"}
cost.layer.top: {en: "Top strands", es: "Torones superiores"}
cost.shape.straight: {en: "Straight", es: "Recta"}
cost.shape.l: {en: "L", es: "En L"}
cost.shape.u: {en: "U", es: "En U"}
cost.shape.hairpin: {en: "Hairpin with feet", es: "Horquilla con patillas"}
cost.shape.link: {en: "Closed link", es: "Cerco cerrado"}
cost.shape.torsion_link: {en: "Torsion link", es: "Cerco de torsión"}
cost.shape.bent: {en: "Bent", es: "Doblada"}

cost.deck:
  en: "Span {span} m, width {width} m. Beams in each span: {beams}. Spans: {spans}. Quantities cover all spans."
  es: "Luz de {span} m y ancho de {width} m. Vigas por vano: {beams}. Vanos: {spans}. Las mediciones abarcan todos los vanos."
cost.verdict.pass:
  en: "The design passes every check to {concrete} and {traffic}."
  es: "El diseño cumple todas las comprobaciones ({concrete}, {traffic})."
cost.verdict.fail:
  en: "THE DESIGN FAILS {failed} of its {checks} checks to {concrete} and {traffic}. These quantities must not be used for tender or construction."
  es: "EL DISEÑO NO CUMPLE {failed} de sus {checks} comprobaciones ({concrete}, {traffic}). Estas mediciones no deben usarse para licitar ni construir."
cost.verdict.failing_name: {en: "FAILS ITS CHECKS: {name}", es: "NO CUMPLE: {name}"}
cost.built_verdict.pass:
  en: "The executed deck passes every check to {concrete} and {traffic}."
  es: "El tablero ejecutado cumple todas las comprobaciones ({concrete}, {traffic})."
cost.built_verdict.fail:
  en: "The executed deck fails {failed} of its {checks} checks to {concrete} and {traffic}."
  es: "El tablero ejecutado no cumple {failed} de sus {checks} comprobaciones ({concrete}, {traffic})."
cost.built_verdict.sized:
  en: "For these checks the tool sized what the description of the executed deck leaves out."
  es: "Para estas comprobaciones, el programa ha dimensionado lo que falta en la descripción del tablero ejecutado."
cost.direct: {en: "Direct cost", es: "Presupuesto de ejecución material"}
cost.overheads: {en: "Overheads", es: "Gastos generales"}
cost.profit: {en: "Profit", es: "Beneficio industrial"}
cost.before_vat: {en: "Budget before VAT", es: "Presupuesto antes de IVA"}
cost.vat: {en: "VAT", es: "IVA"}
cost.tender: {en: "Tender budget", es: "Presupuesto base de licitación"}
cost.base: {en: "Base cost", es: "Coste base"}
cost.base_meaning:
  en: "Base cost is concrete, bars, strand, moulds and formwork at their base prices, without diameter factors, beam ends, transport or erection."
  es: "El coste base comprende hormigón, acero pasivo y activo, moldes y encofrado a sus precios básicos, sin coeficientes por diámetro, extremos de viga, transporte ni montaje."
cost.client.title: {en: "The client's view", es: "Presupuesto para el cliente"}
cost.client.beams: {en: "Precast pretensioned U-beam, in place", es: "Viga artesa prefabricada pretensada, colocada"}
cost.client.note:
  en: "The same direct cost, with the beams, their ends, transport and erection as one rate per metre. It replaces the bill by chapters and is never added to it."
  es: "Es el mismo presupuesto de ejecución material, con las vigas, sus extremos, el transporte y el montaje en un solo precio por metro. Sustituye al presupuesto por capítulos y nunca se suma a él."
cost.client.published_rate:
  en: "A metre of this beam costs {ours} in place. The Junta de Extremadura's price base of 2026 gives {published} for a U-beam {depth} m deep, of unstated width and haul. This estimate is {percent} % of that."
  es: "El metro de esta viga, colocada, cuesta {ours}. La base de precios de la Junta de Extremadura de 2026 da {published} para una viga artesa de {depth} m de canto, sin indicar ancho ni distancia de transporte. El coste obtenido es el {percent} % de ese precio."
cost.carbon_scope:
  en: "Materials and the haulage of the beams, from the project's factors. Moulds, formwork and erection are not counted."
  es: "Materiales y transporte de las vigas, con los factores del proyecto. No se cuentan moldes, encofrado ni montaje."

cost.compared.partial: {en: "{item} (known groups only)", es: "{item} (solo grupos conocidos)"}
cost.ratio.m2: {en: "{item} per m² of deck", es: "{item} por m² de tablero"}
cost.ratio.m3: {en: "{item} per m³ of concrete", es: "{item} por m³ de hormigón"}
cost.scope.base:
  en: "The saving is a percentage of the executed deck's base cost, at the same prices on both sides. It covers: {items}."
  es: "El ahorro es un porcentaje del coste base del tablero ejecutado, con los mismos precios en ambos. Comprende: {items}."
cost.scope.per_metre:
  en: "The saving is a percentage of the executed deck's cost, with its beams by the metre and its slab at the design's base prices. It covers: {items}."
  es: "El ahorro es un porcentaje del coste del tablero ejecutado, con sus vigas por metro y su losa a los precios básicos del diseño. Comprende: {items}."
cost.scope.total:
  en: "The saving is a percentage of the executed deck's direct cost, at the same prices on both sides. It covers: {items}."
  es: "El ahorro es un porcentaje del coste de ejecución material del tablero ejecutado, con los mismos precios en ambos. Comprende: {items}."
cost.scope.left_out:
  en: "Left out on both sides, as not known for the executed deck: {items}."
  es: "Se excluyen en ambos, por no conocerse en el tablero ejecutado: {items}."
cost.assumed.same_deck:
  en: "The executed deck is taken to have this project's spans, width and number of beams, so moulds and formwork are equal on both sides."
  es: "Se supone que el tablero ejecutado tiene los vanos, el ancho y el número de vigas de este proyecto, por lo que moldes y encofrado son iguales en ambos."
cost.assumed.same_slab:
  en: "The executed deck is taken to have this project's spans and width, so formwork is equal on both sides."
  es: "Se supone que el tablero ejecutado tiene los vanos y el ancho de este proyecto, por lo que el encofrado es igual en ambos."
cost.assumed.beam_price:
  en: "A metre of executed beam is priced as stated, at {built}, and taken to include its ends, transport and erection, as the design's {designed} does."
  es: "El metro de viga ejecutada se valora al precio declarado, {built}, y se supone que incluye extremos, transporte y montaje, como los {designed} del diseño."
cost.assumed.same_rate:
  en: "No price is known for the executed beams, so they take the design's {designed} a metre, and only their length counts. To compare the beams themselves, give as_built.beam_price_per_m."
  es: "No se conoce el precio de las vigas ejecutadas, por lo que se valoran a los {designed} por metro del diseño y solo cuenta su longitud. Para comparar las vigas, indique as_built.beam_price_per_m."
cost.assumed.no_factors:
  en: "The executed bar diameters are not known, so neither side carries diameter factors."
  es: "No se conocen los diámetros ejecutados, por lo que no se aplican coeficientes por diámetro en ninguno de los dos."
cost.assumed.grade:
  en: "The grade of the executed {item} is not stated; it is priced as the design's, {grade} MPa."
  es: "No consta la resistencia del {item} ejecutado; se valora como el del diseño, de {grade} MPa."
cost.assumed.offcut_included:
  en: "The executed strand is stated with its offcut; the design's includes {percent} %."
  es: "El acero activo ejecutado incluye sus despuntes; el del diseño incluye un {percent} %."
cost.assumed.offcut_added:
  en: "The executed strand is stated without offcut, so {percent} % is added to it, as in the design."
  es: "El acero activo ejecutado no incluye despuntes, por lo que se le añade un {percent} %, como en el diseño."
cost.assumed.not_verified:
  en: "The executed quantities are taken as stated. That deck has not been verified, and may have been designed for other loads or codes."
  es: "Las mediciones ejecutadas se toman tal como constan. Ese tablero no se ha comprobado y pudo proyectarse con otras cargas o normas."
cost.assumed.same_rules:
  en: "Both decks are measured by the same rules, with this project's spans, width, diaphragms, laps, strand offcut and diameter factors."
  es: "Ambos tableros se miden con los mismos criterios y con los vanos, ancho, mamparos, solapos, despuntes y coeficientes por diámetro de este proyecto."
cost.assumed.unknown_bars:
  en: "These bar groups are not known as built and are left out on both sides: {groups}."
  es: "No se conocen estos grupos de armadura del tablero ejecutado, que se excluyen en ambos: {groups}."
cost.assumed.unknown_bearings:
  en: "The executed bearings are not known, so bearings are left out on both sides."
  es: "No se conocen los aparatos de apoyo ejecutados, por lo que se excluyen en ambos."
cost.warning.heavy_steel:
  en: "The executed deck's {item}, {value} {unit}, is above the usual {low}–{high} {unit}: check that quantity. At {usual} {unit} the saving would be {saving} % (from {least} % to {most} % over the usual range)."
  es: "La cuantía de {item} del tablero ejecutado, {value} {unit}, supera la habitual de {low}–{high} {unit}: conviene revisar esa medición. Con {usual} {unit} el ahorro sería del {saving} % (del {least} % al {most} % en el intervalo habitual)."
cost.warning.as_built_ratio:
  en: "The executed deck's {item}, {value} {unit}, is outside the usual {low}–{high} {unit}: check that quantity, its unit, and that it covers all spans."
  es: "La cuantía de {item} del tablero ejecutado, {value} {unit}, queda fuera de la habitual de {low}–{high} {unit}: conviene revisar la medición, su unidad y que abarque todos los vanos."
cost.warning.design_ratio:
  en: "The design's {item}, {value} {unit}, is outside the usual {low}–{high} {unit}."
  es: "La cuantía de {item} del diseño, {value} {unit}, queda fuera de la habitual de {low}–{high} {unit}."
cost.warning.beam_length:
  en: "The executed deck has {built} m of beam and the design {designed} m: check that both have the same spans and number of beams."
  es: "El tablero ejecutado tiene {built} m de viga y el diseño {designed} m: conviene comprobar que coinciden los vanos y el número de vigas."
cost.warning.beam_price:
  en: "The executed beams carry their own price, and the design's the price list. The saving on beams holds only if both are direct costs of the same date."
  es: "Las vigas ejecutadas llevan su propio precio, y las del diseño el del cuadro de precios. Su ahorro solo es válido si ambos son costes de ejecución material de la misma fecha."
cost.warning.partial_steel:
  en: "Only some bar groups are compared. Steel can move between groups, so the saving on reinforcement is uncertain."
  es: "Solo se comparan algunos grupos de armadura. El acero puede pasar de unos grupos a otros, por lo que su ahorro es incierto."
