# Labels inside the drawings and plots.
figure.scale: {en: "Scale 1:{scale}.", es: "Escala 1:{scale}."}
figure.in_metres: {en: "Dimensions in m.", es: "Cotas en m."}
figure.deck_note: {en: "Dimensions in m. Heights of barriers and footways are indicative.", es: "Cotas en m. La altura de pretiles y aceras es orientativa."}
figure.beam_note: {en: "Dimensions in m, bars in mm. Counts per beam; links of zone 1.", es: "Cotas en m, barras en mm. Cantidades por viga; cercos de la zona 1."}
figure.elevation_note: {en: "Dimensions in m, bars in mm. Sleeves from the end of the beam.", es: "Cotas en m, barras en mm. Fundas desde el extremo de la viga."}
figure.slab_note: {en: "End zone. Dimensions in m, bars in mm.", es: "Zona de extremo. Cotas en m, barras en mm."}
figure.loads_note: {en: "Dimensions in m. Characteristic traffic loads.", es: "Cotas en m. Valores característicos de la sobrecarga."}
figure.sized_note: {en: "Dimensions in m. Steel that is not known as built is left out.", es: "Cotas en m. Se omite el armado ejecutado que no se conoce."}
figure.cover: {en: "Cover {cover} m.", es: "Recubrimiento {cover} m."}
figure.pavement: {en: "Pavement, {thickness} m", es: "Pavimento, {thickness} m"}
figure.barrier: {en: "Barrier", es: "Pretil"}
figure.footway: {en: "Footway", es: "Acera"}
figure.service: {en: "Services", es: "Conducciones"}
figure.web: {en: "Web {thickness} at {angle}°", es: "Alma de {thickness} a {angle}°"}
figure.whole_beam: {en: "Counts are those of the whole beam.", es: "Cantidades de la viga completa."}
figure.strand: {en: "Strand", es: "Torón"}
figure.strands: {en: "Strands: {count}", es: "Torones: {count}"}
figure.strand_row: {en: "{count} strands at {height}", es: "{count} torones a {height}"}
figure.strand_alone: {en: "1 strand at {height}", es: "1 torón a {height}"}
figure.sleeved_strand: {en: "Sleeved strand", es: "Torón enfundado"}
figure.sleeved_for: {en: "sleeves\u00a0of\u00a0{length}", es: "fundas\u00a0de\u00a0{length}"}
figure.sleeve: {en: "Sleeve", es: "Funda"}
figure.bar: {en: "Bar", es: "Barra"}
figure.link: {en: "Link", es: "Cerco"}
figure.no_bars: {en: "none", es: "no lleva"}
figure.as_built: {en: "As built", es: "Tablero ejecutado"}
figure.this_design: {en: "This design", es: "Solución propuesta"}
figure.half_span: {en: "Half span {length}", es: "Semiluz {length}"}
figure.zone: {en: "Zone {number}", es: "Zona {number}"}
figure.diaphragm: {en: "Diaphragm, {thickness} m", es: "Mamparo, {thickness} m"}
figure.at_each_end: {en: "Not drawn, at each end. {bars}.", es: "Sin dibujar, en cada extremo. {bars}."}
figure.end_zone: {en: "up to {length} m from a bearing", es: "hasta {length} m de cada apoyo"}
figure.span_zone: {en: "between the end zones", es: "entre las zonas de extremo"}
figure.beam_bar: {en: "Composite beam", es: "Viga compuesta"}
figure.rigid_arm: {en: "Rigid arm", es: "Brazo rígido"}
figure.slab_strip: {en: "Slab strip", es: "Banda de losa"}
figure.node: {en: "Node", es: "Nudo"}
figure.beam: {en: "Beam {number}", es: "Viga {number}"}
figure.beams: {en: "Beams {number} and {twin}", es: "Vigas {number} y {twin}"}
figure.largest_moment: {en: "Largest moment at midspan", es: "Máximo flector en centro de vano"}
figure.largest_shear: {en: "Largest shear at the bearing", es: "Máximo cortante en el apoyo"}
figure.largest_torque: {en: "Largest torque at the bearing", es: "Máximo torsor en el apoyo"}
figure.section_checked: {en: "Section studied", es: "Sección de estudio"}
figure.wheel: {en: "Wheel, {loads} kN", es: "Rueda, {loads} kN"}
figure.uniform: {en: "Uniform load, {pressure} kN/m²", es: "Sobrecarga uniforme, {pressure} kN/m²"}
figure.on_footway: {en: "On the footways, {pressure} kN/m²", es: "En las aceras, {pressure} kN/m²"}
figure.moment: {en: "Moment", es: "Momento flector"}
figure.shear: {en: "Shear, absolute", es: "Cortante absoluto"}
figure.torque: {en: "Torque, absolute", es: "Torsor absoluto"}
figure.link_area: {en: "Area per leg", es: "Área por rama"}
figure.demand: {en: "Design envelope, ULS", es: "Envolvente de cálculo, ELU"}
figure.resistance: {en: "Resistance", es: "Capacidad resistente"}
figure.governs: {en: "Governing section", es: "Sección pésima"}
figure.verdict: {en: "{status}, utilisation {utilisation}", es: "{status}, aprovechamiento {utilisation}"}
figure.most_compression: {en: "Greatest (compression +)", es: "Máxima (compresión +)"}
figure.most_tension: {en: "Least (tension −)", es: "Mínima (tracción −)"}
figure.limit: {en: "Limits", es: "Límites"}
figure.limit_of_one: {en: "Limit: utilisation of 1", es: "Límite: aprovechamiento igual a 1"}
figure.prestress_force: {en: "Prestress force, beam 1 (kN)", es: "Fuerza de pretensado, viga 1 (kN)"}
figure.camber: {en: "Camber, upwards (mm)", es: "Contraflecha (mm)"}
figure.generation: {en: "Generation", es: "Generación"}
figure.objective_cost: {en: "Direct cost ({currency})", es: "Ejecución material ({currency})"}
figure.objective_carbon: {en: "Carbon (kg CO₂e)", es: "Emisiones (kg CO₂e)"}
figure.best: {en: "Best", es: "Mejor"}
figure.mean: {en: "Mean of the feasible", es: "Media de las factibles"}
figure.by_local: {en: "Gain by local search", es: "Mejora por búsqueda local"}
figure.by_genetic: {en: "Gain by genetic step", es: "Mejora por paso genético"}
figure.none_feasible: {en: "No generation held a feasible design", es: "Ninguna generación contiene una solución factible"}
figure.saves: {en: "Saving", es: "Ahorro"}
figure.adds: {en: "Extra cost", es: "Sobrecoste"}
figure.support: {en: "Bearing, a vertical spring", es: "Apoyo, un muelle vertical"}
figure.distance: {en: "Distance from the first bearing (m)", es: "Distancia al primer apoyo (m)"}
