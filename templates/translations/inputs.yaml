# Labels of the keys of bridge.yaml, and of the words that some of them take.
input.codes: {en: "Codes", es: "Normativa"}
input.codes.concrete: {en: "Concrete code", es: "Norma de hormigón"}
input.codes.actions: {en: "Actions", es: "Norma de acciones"}
input.deck: {en: "Deck", es: "Tablero"}
input.deck.span_m: {en: "Span", es: "Luz"}
input.deck.width_m: {en: "Deck width", es: "Ancho del tablero"}
input.deck.beams: {en: "Number of beams", es: "Número de vigas"}
input.deck.spans: {en: "Number of spans", es: "Número de vanos"}
input.deck.overhang_m: {en: "Length beyond the bearing", es: "Culata de la viga"}
input.deck.diaphragm_m: {en: "Diaphragm thickness", es: "Espesor del mamparo"}
input.deck.pavement_m: {en: "Pavement thickness", es: "Espesor del pavimento"}
input.deck.barrier_width_m: {en: "Barrier width", es: "Ancho del pretil"}
input.deck.barrier_width_m.left: {en: "Barrier width, left", es: "Ancho del pretil, izquierda"}
input.deck.barrier_width_m.right: {en: "Barrier width, right", es: "Ancho del pretil, derecha"}
input.deck.barrier_load_kn_m: {en: "Barrier weight", es: "Peso del pretil"}
input.deck.barrier_load_kn_m.left: {en: "Barrier weight, left", es: "Peso del pretil, izquierda"}
input.deck.barrier_load_kn_m.right: {en: "Barrier weight, right", es: "Peso del pretil, derecha"}
input.deck.footway_width_m: {en: "Footway width", es: "Ancho de la acera"}
input.deck.footway_width_m.left: {en: "Footway width, left", es: "Ancho de la acera, izquierda"}
input.deck.footway_width_m.right: {en: "Footway width, right", es: "Ancho de la acera, derecha"}
input.deck.footway_weight_kn_m2: {en: "Footway dead load", es: "Carga muerta de la acera"}
input.deck.footway_weight_kn_m2.left: {en: "Footway dead load, left", es: "Carga muerta de la acera, izquierda"}
input.deck.footway_weight_kn_m2.right: {en: "Footway dead load, right", es: "Carga muerta de la acera, derecha"}
input.deck.services: {en: "Services", es: "Servicios"}
input.deck.plank_weight_kn_m2: {en: "Weight of permanent formwork", es: "Peso del encofrado perdido"}
input.deck.plank_seat_m: {en: "Seat of the planks", es: "Entrega de las prelosas"}
input.mould: {en: "Mould", es: "Molde"}
input.mould.web_angle_deg: {en: "Web angle", es: "Inclinación del alma"}
input.mould.bottom_haunch_share: {en: "Bottom haunch, share of the soffit", es: "Cartela inferior, fracción del ala"}
input.mould.bottom_haunch_slope: {en: "Bottom haunch, length over height", es: "Cartela inferior, base entre altura"}
input.mould.top_haunch_share: {en: "Top haunch, share of the flange", es: "Cartela superior, fracción del ala"}
input.mould.top_haunch_slope: {en: "Top haunch, length over height", es: "Cartela superior, base entre altura"}
input.site: {en: "Site", es: "Emplazamiento"}
input.site.exposure: {en: "Exposure class", es: "Clase de exposición"}
input.site.exposure.beam: {en: "Exposure class, beam", es: "Clase de exposición, viga"}
input.site.exposure.slab: {en: "Exposure class, slab", es: "Clase de exposición, losa"}
input.site.cover_mm: {en: "Nominal cover", es: "Recubrimiento nominal"}
input.site.cover_mm.beam: {en: "Nominal cover, beam", es: "Recubrimiento nominal, viga"}
input.site.cover_mm.slab: {en: "Nominal cover, slab", es: "Recubrimiento nominal, losa"}
input.site.life_years: {en: "Working life for the covers", es: "Vida útil para los recubrimientos"}
input.site.humidity_percent: {en: "Relative humidity", es: "Humedad relativa"}
input.site.transport_km: {en: "Transport distance", es: "Distancia de transporte"}
input.site.erection_difficulty: {en: "Erection difficulty factor", es: "Coeficiente de dificultad del montaje"}
input.materials: {en: "Materials", es: "Materiales"}
input.materials.bar_yield_mpa: {en: "Yield strength of bars", es: "Límite elástico del acero pasivo"}
input.materials.strand_strength_mpa: {en: "Tensile strength of strand", es: "Carga unitaria máxima del acero activo"}
input.materials.strand_yield_mpa: {en: "Proof stress of strand", es: "Límite elástico del acero activo"}
input.materials.strand_diameter_mm: {en: "Strand diameter", es: "Diámetro del torón"}
input.materials.strand_area_mm2: {en: "Strand area", es: "Área del torón"}
input.materials.strand_kg_m: {en: "Strand mass", es: "Masa del torón"}
input.materials.aggregate_mm: {en: "Largest aggregate size", es: "Tamaño máximo del árido"}
input.materials.beam_cement: {en: "Cement in the beams", es: "Cemento de las vigas"}
input.materials.slab_cement: {en: "Cement in the slab", es: "Cemento de la losa"}
input.construction: {en: "Construction", es: "Proceso constructivo"}
input.construction.release_age_days: {en: "Age at release", es: "Edad en la transferencia"}
input.construction.slab_age_days: {en: "Age when the slab is cast", es: "Edad al hormigonar la losa"}
input.construction.opening_age_days: {en: "Age at opening", es: "Edad en la puesta en servicio"}
input.construction.final_age_years: {en: "Age at end of life", es: "Edad al final de la vida útil"}
input.construction.release_strength_ratio: {en: "Strength at release over fck", es: "Resistencia en la transferencia entre fck"}
input.construction.jacking_stress_mpa: {en: "Jacking stress", es: "Tensión de tesado"}
input.construction.bed_length_m: {en: "Length of the casting bed", es: "Longitud de la bancada"}
input.construction.draw_in_mm: {en: "Wedge draw-in", es: "Penetración de cuñas"}
input.construction.release: {en: "Release of the strands", es: "Destesado"}
input.construction.curing_rise_k: {en: "Curing temperature above ambient", es: "Incremento de temperatura en el curado"}
input.construction.curing_hours: {en: "Curing time", es: "Duración del curado"}
input.construction.formwork_load_kn_m2: {en: "Formwork load", es: "Carga del encofrado"}
input.construction.crew_load_kn_m2: {en: "Construction load", es: "Sobrecarga de construcción"}
input.construction.tie_spacing_m: {en: "Spacing of the top flange ties", es: "Separación de tirantes entre alas"}
input.construction.lifting_point_m: {en: "Lifting point, from the bearing", es: "Punto de izado, desde el apoyo"}
input.construction.handling_lower_factor: {en: "Lower dynamic factor in handling", es: "Coeficiente dinámico inferior en manipulación"}
input.construction.handling_upper_factor: {en: "Upper dynamic factor in handling", es: "Coeficiente dinámico superior en manipulación"}
input.construction.heaviest_beam_kn: {en: "Greatest beam weight", es: "Peso máximo de la viga"}
input.construction.tallest_beam_m: {en: "Greatest beam depth", es: "Canto máximo de la viga"}
input.construction.widest_beam_m: {en: "Greatest beam width", es: "Ancho máximo de la viga"}
input.analysis: {en: "Analysis", es: "Análisis"}
input.analysis.vehicle: {en: "Heavy vehicle on the beams", es: "Vehículo pesado sobre las vigas"}
input.budget: {en: "Budget", es: "Presupuesto"}
input.budget.overheads_percent: {en: "Overheads", es: "Gastos generales"}
input.budget.profit_percent: {en: "Profit", es: "Beneficio industrial"}
input.budget.vat_percent: {en: "VAT", es: "IVA"}
input.budget.strand_offcut_percent: {en: "Strand offcut", es: "Despunte del acero activo"}
input.budget.stock_length_m: {en: "Stock length of bars", es: "Longitud comercial de las barras"}
input.carbon: {en: "Carbon factors", es: "Factores de emisión"}
input.carbon.cast_concrete_per_m3: {en: "Cast concrete, fck 40", es: "Hormigón in situ, fck 40"}
input.carbon.precast_concrete_per_m3: {en: "Precast concrete, fck 40", es: "Hormigón prefabricado, fck 40"}
input.carbon.concrete_per_m3_per_mpa: {en: "Concrete, change with the grade", es: "Hormigón, variación con la resistencia"}
input.carbon.bar_per_kg: {en: "Bars", es: "Acero pasivo"}
input.carbon.strand_per_kg: {en: "Strand", es: "Acero activo"}
input.carbon.lorry_per_tonne_km: {en: "Road transport", es: "Transporte por carretera"}
input.search: {en: "Search", es: "Búsqueda"}
input.search.algorithm: {en: "Algorithm", es: "Algoritmo"}
input.search.objective: {en: "Objective", es: "Objetivo"}
input.search.seed: {en: "Seed", es: "Semilla"}
input.search.population: {en: "Population", es: "Población"}
input.search.generations: {en: "Generations", es: "Generaciones"}
input.search.limits: {en: "Limits of the search", es: "Límites de la búsqueda"}
input.search.limits.beam_depth_m: {en: "Beam depth", es: "Canto de la viga"}
input.search.limits.bottom_width_m: {en: "Soffit width", es: "Ancho del ala inferior"}
input.search.limits.bottom_thickness_m: {en: "Bottom flange thickness", es: "Espesor del ala inferior"}
input.search.limits.web_thickness_m: {en: "Web thickness", es: "Espesor del alma"}
input.search.limits.top_flange_width_m: {en: "Top flange width", es: "Ancho del ala superior"}
input.search.limits.top_flange_thickness_m: {en: "Top flange thickness", es: "Espesor del ala superior"}
input.search.limits.slab_thickness_m: {en: "Slab thickness", es: "Espesor de la losa"}
input.search.limits.beam_spacing_m: {en: "Beam spacing", es: "Separación entre vigas"}
input.search.limits.beam_fck_mpa: {en: "Beam concrete", es: "Hormigón de la viga"}
input.search.limits.slab_fck_mpa: {en: "Slab concrete", es: "Hormigón de la losa"}
input.search.limits.bottom_strands: {en: "Bottom strands", es: "Torones inferiores"}
input.search.limits.top_strands: {en: "Top strands", es: "Torones superiores"}
input.search.limits.sleeved_layer_2: {en: "Sleeved segments, layer 2", es: "Tramos enfundados, capa 2"}
input.search.limits.sleeved_layer_3: {en: "Sleeved segments, layer 3", es: "Tramos enfundados, capa 3"}
input.search.limits.sleeved_segments: {en: "Sleeved segments", es: "Tramos enfundados"}
input.search.limits.bottom_flange_bars: {en: "Bottom flange bars", es: "Barras del ala inferior"}
input.search.limits.top_flange_bars: {en: "Top flange bars", es: "Barras de las alas superiores"}
input.search.limits.web_skin_bars: {en: "Web skin bars", es: "Armadura de piel"}
input.search.limits.slab_top_longitudinal: {en: "Slab, top longitudinal", es: "Losa, longitudinal superior"}
input.search.limits.slab_bottom_longitudinal: {en: "Slab, bottom longitudinal", es: "Losa, longitudinal inferior"}
input.search.limits.web_links: {en: "Web links", es: "Cercos del alma"}
input.search.limits.bottom_flange_links: {en: "Bottom flange links", es: "Cercos del ala inferior"}
input.search.limits.top_flange_links: {en: "Top flange links", es: "Cercos del ala superior"}
input.search.limits.slab_top_transverse: {en: "Slab, top transverse", es: "Losa, transversal superior"}
input.search.limits.slab_cantilever_extra: {en: "Slab, extra cantilever bars", es: "Losa, refuerzo del voladizo"}
input.search.limits.slab_bottom_transverse: {en: "Slab, bottom transverse", es: "Losa, transversal inferior"}
input.search.limits.end_tie_bars: {en: "End tie bars", es: "Refuerzo del tirante de apoyo"}
input.search.limits.end_splitting_bars: {en: "End splitting bars", es: "Zunchado del extremo"}
input.search.limits.diaphragm_bars: {en: "Diaphragm bars", es: "Armadura del mamparo"}
input.value.slow: {en: "Slow hardening", es: "Endurecimiento lento"}
input.value.normal: {en: "Normal hardening", es: "Endurecimiento normal"}
input.value.rapid: {en: "Rapid hardening", es: "Endurecimiento rápido"}
input.value.gradual: {en: "Gradual", es: "Gradual"}
input.value.sudden: {en: "Sudden", es: "Brusco"}
input.value.axles: {en: "Real axles", es: "Ejes reales"}
input.value.single_load: {en: "One load", es: "Carga única"}
input.value.memetic: {en: "Memetic", es: "Memético"}
input.value.paper: {en: "As published", es: "Según el artículo"}
input.value.cost: {en: "Cost", es: "Coste"}
input.value.carbon: {en: "Carbon", es: "Emisiones"}
input.deck.skew_deg: {en: "Skew, from square", es: "Esviaje, desde la normal"}
input.deck.crossing_gon: {en: "Crossing angle (gon)", es: "Ángulo de cruce (gon)"}
input.deck.barrier_position: {en: "Position of the barrier", es: "Posición del pretil"}
input.deck.barrier_impact: {en: "Impact on the barrier", es: "Impacto en el pretil"}
input.deck.kerb_height_m: {en: "Kerb height", es: "Altura del bordillo"}
input.bearings: {en: "Bearings", es: "Apoyos"}
input.bearings.per_beam_end: {en: "Bearings under each beam end", es: "Apoyos por extremo de viga"}
input.bearings.stiffness_kn_mm: {en: "Vertical stiffness of a bearing (kN/mm)", es: "Rigidez vertical de un apoyo (kN/mm)"}
input.bearings.anchored: {en: "Anchored bearings", es: "Apoyos anclados"}
input.bearings.pad.along_mm: {en: "Pad, side along the span", es: "Neopreno, lado longitudinal"}
input.bearings.pad.across_mm: {en: "Pad, side across the span", es: "Neopreno, lado transversal"}
input.bearings.pad.layers: {en: "Pad, inner layers", es: "Neopreno, capas interiores"}
input.site.slab_bottom_cover_mm: {en: "Cover at the slab's bottom", es: "Recubrimiento inferior de la losa"}
input.construction.temporary_supports: {en: "Props at beam ends that have two bearings", es: "Apeos en los extremos de viga con dos apoyos"}
input.practice: {en: "Rules of practice", es: "Reglas de buena práctica"}
input.practice.switched_off: {en: "Rules switched off", es: "Reglas desactivadas"}
input.value.edge: {en: "at the deck's edge", es: "en el borde del tablero"}
input.value.kerb: {en: "on the kerb", es: "en el bordillo"}
input.value.none: {en: "none", es: "ninguno"}
inputs.value.force_kn_height_m_length_m_vertical_kn: {en: "{force_kn} kN at {height_m} m over {length_m} m, with {vertical_kn} kN downwards", es: "{force_kn} kN a {height_m} m en {length_m} m, con {vertical_kn} kN verticales"}
input.bearings.pad.layer_mm: {en: "Pad, thickness of a layer", es: "Neopreno, espesor de capa"}
input.bearings.pad.plate_mm: {en: "Pad, thickness of a plate", es: "Neopreno, espesor de zuncho"}
input.bearings.pad.located: {en: "Pad held in place", es: "Neopreno con topes"}
input.site.wind_speed_m_s: {en: "Basic wind speed (m/s)", es: "Velocidad básica del viento (m/s)"}
input.site.terrain: {en: "Terrain category", es: "Tipo de entorno"}
input.site.deck_height_m: {en: "Height of the deck above the ground", es: "Altura del tablero sobre el terreno"}
input.site.coldest_air_c: {en: "Lowest shade temperature (°C)", es: "Temperatura mínima del aire (°C)"}
input.site.hottest_air_c: {en: "Highest shade temperature (°C)", es: "Temperatura máxima del aire (°C)"}
input.site.frost: {en: "Frost class", es: "Clase de exposición a heladas"}
input.site.frost.beam: {en: "Frost class of the beam", es: "Clase de heladas de la viga"}
input.site.frost.slab: {en: "Frost class of the slab", es: "Clase de heladas de la losa"}
input.materials.cement_type: {en: "Cement", es: "Tipo de cemento"}
input.materials.cement_type.beam: {en: "Cement of the beam", es: "Tipo de cemento de la viga"}
input.materials.cement_type.slab: {en: "Cement of the slab", es: "Tipo de cemento de la losa"}
input.construction.quality_marks: {en: "Official quality marks", es: "Distintivos de calidad oficialmente reconocidos"}
input.deck.kerb_height_m.left: {en: "Kerb height, left", es: "Altura del bordillo izquierdo"}
input.deck.kerb_height_m.right: {en: "Kerb height, right", es: "Altura del bordillo derecho"}
input.deck.barrier_position.left: {en: "Position of the left barrier", es: "Posición del pretil izquierdo"}
input.deck.barrier_position.right: {en: "Position of the right barrier", es: "Posición del pretil derecho"}
input.site.depth_price_per_cm: {en: "Price of a centimetre of depth", es: "Precio de un centímetro de canto"}
input.prices.transport_factor: {en: "Factor on the price of transport", es: "Coeficiente del precio del transporte"}
input.prices.erection_factor: {en: "Factor on the price of erection", es: "Coeficiente del precio del montaje"}
