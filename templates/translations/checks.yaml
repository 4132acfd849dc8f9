# Names of the checks and of what they refer to.
check.audited: {en: "{title}, with finite strips", es: "{title}, con bandas finitas"}
check.stress.jacking: {en: "Strand stress at jacking", es: "Tensión de tesado"}
check.stress.strand_release: {en: "Strand stress after release", es: "Tensión de los torones tras la transferencia"}
check.stress.strand_service: {en: "Strand stress in service", es: "Tensión de los torones en servicio"}
check.stress.release_compression: {en: "Compression at release", es: "Compresión en la transferencia"}
check.stress.release_tension: {en: "Tension at release", es: "Tracción en la transferencia"}
check.stress.casting_compression: {en: "Compression at slab casting", es: "Compresión al hormigonar la losa"}
check.stress.casting_tension: {en: "Tension at slab casting", es: "Tracción al hormigonar la losa"}
check.stress.service_compression: {en: "Compression in the beam in service", es: "Compresión de la viga en servicio"}
check.stress.sustained_compression: {en: "Sustained compression in the beam", es: "Compresión cuasipermanente de la viga"}
check.stress.service_tension: {en: "Tension in the beam in service", es: "Tracción de la viga en servicio"}
check.stress.slab_compression: {en: "Compression in the slab along the span", es: "Compresión longitudinal de la losa"}
check.stress.slab_transverse: {en: "Compression in the slab under wheels", es: "Compresión de la losa bajo las ruedas"}
check.stress.slab_bars: {en: "Stress in the slab's bars", es: "Tensión de la armadura de la losa"}
check.cracking.decompression: {en: "Decompression at the strands", es: "Descompresión a la altura de los torones"}
check.cracking.beam_width: {en: "Crack width in the beam", es: "Abertura de fisura en la viga"}
check.cracking.slab_width: {en: "Crack width in the slab", es: "Abertura de fisura en la losa"}
check.bending.casting: {en: "Bending of the bare beam", es: "Flexión de la viga aislada"}
check.bending.composite: {en: "Bending of the composite section", es: "Flexión de la sección compuesta"}
check.bending.minimum_steel: {en: "Least steel against brittle failure", es: "Cuantía mecánica mínima"}
check.shear.web_crushing: {en: "Web crushing", es: "Compresión oblicua del alma"}
check.shear.links: {en: "Shear in the links", es: "Tracción del alma por cortante"}
check.shear.bearing_tie: {en: "Tie force at the bearing", es: "Anclaje del tirante en el apoyo"}
check.shear.flange_crushing: {en: "Flange-to-web shear, struts", es: "Rasante ala-alma, bielas"}
check.shear.flange_steel: {en: "Flange-to-web shear, steel", es: "Rasante ala-alma, armadura"}
check.shear.slab: {en: "Shear in the slab without links", es: "Cortante de la losa sin cercos"}
check.shear.punching: {en: "Punching under a wheel", es: "Punzonamiento bajo rueda"}
check.shear.punching_crushing: {en: "Crushing under a wheel", es: "Resistencia máxima a punzonamiento"}
check.torsion.struts: {en: "Torsion struts", es: "Bielas de torsión"}
check.torsion.interaction: {en: "Struts under shear and torsion", es: "Interacción de cortante y torsión"}
check.torsion.links: {en: "Web links for shear and torsion", es: "Cercos del alma a cortante y torsión"}
check.torsion.flange_links: {en: "Bottom flange links for shear and torsion", es: "Cercos del ala inferior a rasante y torsión"}
check.torsion.slab_steel: {en: "Slab steel for torsion, shear and bending", es: "Armadura de la losa a torsión, rasante y flexión"}
check.torsion.top_chord: {en: "Longitudinal torsion steel, top chord", es: "Armadura longitudinal de torsión, cordón superior"}
check.torsion.diaphragm: {en: "Tie of the end diaphragm", es: "Tirante del mamparo de apoyo"}
check.interface.shear: {en: "Shear across the beam-slab joint", es: "Rasante en la junta viga-losa"}
check.interface.crushing: {en: "Crushing of the beam-slab joint", es: "Rasante máximo en la junta viga-losa"}
check.interface.spacing: {en: "Spacing of the bars across the joint", es: "Separación de la armadura de cosido"}
check.transverse.cantilever: {en: "Bending of the cantilever", es: "Flexión del voladizo"}
check.transverse.hogging: {en: "Hogging of the slab panels", es: "Flexión negativa de los vanos de losa"}
check.transverse.sagging: {en: "Sagging of the slab panels", es: "Flexión positiva de los vanos de losa"}
check.transverse.longitudinal: {en: "Local bending of the slab along the span", es: "Flexión local longitudinal de la losa"}
check.transverse.web: {en: "Web bending with shear and torsion", es: "Flexión transversal del alma con cortante y torsión"}
check.transverse.bottom_flange: {en: "Bottom flange bending with shear and torsion", es: "Flexión transversal del ala inferior con rasante y torsión"}
check.transverse.top_flange: {en: "Bending of the top flange's outstand", es: "Flexión del vuelo del ala superior"}
check.fatigue.strands: {en: "Fatigue of the strands", es: "Fatiga de los torones"}
check.fatigue.beam_bars: {en: "Fatigue of the bottom flange's bars", es: "Fatiga de las barras del ala inferior"}
check.fatigue.links: {en: "Fatigue of the web links", es: "Fatiga de los cercos del alma"}
check.fatigue.slab_bars: {en: "Fatigue of the slab's bars", es: "Fatiga de la armadura de la losa"}
check.fatigue.concrete: {en: "Fatigue of the concrete", es: "Fatiga del hormigón"}
check.deflection.instantaneous: {en: "Instantaneous deflection", es: "Flecha instantánea"}
check.deflection.deferred: {en: "Deferred deflection", es: "Flecha diferida"}
check.deflection.traffic: {en: "Deflection under frequent traffic", es: "Flecha con la sobrecarga frecuente"}
check.handling.compression: {en: "Compression in lifting and transport", es: "Compresión en izado y transporte"}
check.handling.tension: {en: "Tension in lifting and transport", es: "Tracción en izado y transporte"}
check.handling.roll: {en: "Roll of the hanging beam", es: "Estabilidad lateral de la viga suspendida"}
check.handling.tipping: {en: "Tipping on the lorry", es: "Vuelco sobre el camión"}
check.handling.weight: {en: "Weight of a beam", es: "Peso de la viga"}
check.handling.width: {en: "Width of a beam", es: "Ancho de la viga"}
check.handling.height: {en: "Depth of a beam on the road", es: "Canto de la viga en el transporte"}
check.handling.top_steel: {en: "Steel for the tension in the top flanges", es: "Armadura para la tracción de las alas superiores"}
check.handling.twist: {en: "Warping of the open U at casting", es: "Alabeo de la artesa abierta al hormigonar"}
check.handling.overturning: {en: "Overturning at casting", es: "Vuelco al hormigonar"}
check.handling.flange_buckling: {en: "Buckling of a top flange at casting", es: "Pandeo del ala superior al hormigonar"}
check.handling.web_spreading: {en: "Spreading of the webs at casting", es: "Apertura de las almas al hormigonar"}
check.handling.splitting: {en: "Splitting at the beam's end", es: "Tracciones transversales en el extremo de la viga"}
check.detailing.grade: {en: "Least concrete grade", es: "Resistencia mínima del hormigón"}
check.detailing.cover: {en: "Cover", es: "Recubrimiento"}
check.detailing.outline: {en: "Proportions of the outline", es: "Compatibilidad de la sección"}
check.detailing.beam_layout: {en: "Beams within the deck", es: "Encaje de las vigas en el tablero"}
check.detailing.strand_fit: {en: "Room for the strands", es: "Cabida de los torones"}
check.detailing.strand_spacing: {en: "Clear spacing of the strands", es: "Distancia libre entre torones"}
check.detailing.bar_fit: {en: "Room for the bars", es: "Cabida de las barras"}
check.detailing.web_fit: {en: "Room in the web", es: "Cabida en el alma"}
check.detailing.slab_fit: {en: "Room in the slab", es: "Cabida en la losa"}
check.detailing.least_steel: {en: "Least steel", es: "Cuantía mínima"}
check.detailing.greatest_steel: {en: "Greatest steel", es: "Cuantía máxima"}
check.detailing.least_links: {en: "Least links", es: "Cuantía mínima de cercos"}
check.detailing.spacing: {en: "Widest spacing of bars", es: "Separación máxima de barras"}
check.detailing.link_slenderness: {en: "Slenderness of the web links", es: "Esbeltez de los cercos del alma"}
check.detailing.anchorage: {en: "Anchorage", es: "Anclaje"}
family.stress: {en: "Stresses", es: "Tensiones"}
family.cracking: {en: "Cracking", es: "Fisuración"}
family.bending: {en: "Bending", es: "Flexión"}
family.shear: {en: "Shear", es: "Cortante"}
family.torsion: {en: "Torsion", es: "Torsión"}
family.interface: {en: "Beam-slab joint", es: "Junta viga-losa"}
family.transverse: {en: "Transverse bending", es: "Flexión transversal"}
family.fatigue: {en: "Fatigue", es: "Fatiga"}
family.deflection: {en: "Deflection", es: "Flechas"}
family.handling: {en: "Handling and casting", es: "Manipulación y hormigonado"}
family.detailing: {en: "Detailing", es: "Disposiciones constructivas"}
family.audit: {en: "Finite-strip audit", es: "Contraste con bandas finitas"}
stage.stressing: {en: "Stressing", es: "Tesado"}
stage.release: {en: "Release", es: "Transferencia"}
stage.handling: {en: "Lifting and transport", es: "Izado y transporte"}
stage.before_casting: {en: "Before slab casting", es: "Antes de hormigonar la losa"}
stage.casting: {en: "Slab casting", es: "Hormigonado de la losa"}
stage.after_casting: {en: "After slab casting", es: "Tras hormigonar la losa"}
stage.opening: {en: "Opening", es: "Puesta en servicio"}
stage.final: {en: "End of life", es: "Tiempo infinito"}
stage.service: {en: "Service", es: "Servicio"}
stage.any: {en: "All stages", es: "Todas las fases"}
combination.ultimate: {en: "ULS", es: "ELU"}
combination.characteristic: {en: "SLS, characteristic", es: "ELS, característica"}
combination.frequent: {en: "SLS, frequent", es: "ELS, frecuente"}
combination.quasi_permanent: {en: "SLS, quasi-permanent", es: "ELS, cuasipermanente"}
combination.permanent: {en: "Self weight and prestress", es: "Peso propio y pretensado"}
combination.fatigue: {en: "Fatigue vehicle", es: "Vehículo de fatiga"}
combination.none: {en: "No load", es: "Sin cargas"}
status.pass: {en: "Passes", es: "Cumple"}
status.fail: {en: "Fails", es: "No cumple"}
status.not_applicable: {en: "Does not apply", es: "No procede"}
status.not_verified: {en: "Not verified", es: "Sin verificar"}
part.beam: {en: "Beam", es: "Viga"}
part.slab: {en: "Slab", es: "Losa"}
part.strands: {en: "Strands", es: "Torones"}
part.soffit: {en: "Soffit", es: "Fibra inferior"}
part.beam_top: {en: "Top of the beam", es: "Fibra superior de la viga"}
part.web: {en: "Web", es: "Alma"}
part.bottom_flange: {en: "Bottom flange", es: "Ala inferior"}
part.top_flange: {en: "Top flange", es: "Ala superior"}
part.joint: {en: "Joint", es: "Junta"}
part.diaphragm: {en: "Diaphragm", es: "Mamparo"}
part.beam_end: {en: "End of the beam", es: "Extremo de la viga"}
part.cantilever: {en: "Cantilever", es: "Voladizo"}
part.backspan: {en: "Inner side of the outer web", es: "Lado interior del alma exterior"}
part.panel: {en: "Slab panel", es: "Vano de losa"}
part.panel_over_beam: {en: "Panel over a beam", es: "Vano de losa sobre la viga"}
part.slab_along: {en: "Slab, along the span", es: "Losa, dirección longitudinal"}
zone.end: {en: "End zone", es: "Zona de extremo"}
zone.span: {en: "Span zone", es: "Zona de vano"}
variable.beam_depth: {en: "Beam depth", es: "Canto de la viga"}
variable.bottom_width: {en: "Soffit width", es: "Ancho del ala inferior"}
variable.bottom_thickness: {en: "Bottom flange thickness", es: "Espesor del ala inferior"}
variable.web_thickness: {en: "Web thickness", es: "Espesor del alma"}
variable.top_flange_width: {en: "Top flange width", es: "Ancho del ala superior"}
variable.top_flange_thickness: {en: "Top flange thickness", es: "Espesor del ala superior"}
variable.slab_thickness: {en: "Slab thickness", es: "Espesor de la losa"}
variable.beam_spacing: {en: "Beam spacing", es: "Separación entre vigas"}
variable.beam_fck: {en: "Beam concrete", es: "Hormigón de la viga"}
variable.slab_fck: {en: "Slab concrete", es: "Hormigón de la losa"}
variable.bottom_strands: {en: "Bottom strands", es: "Torones inferiores"}
variable.top_strands: {en: "Top strands", es: "Torones superiores"}
variable.sleeved_layer_2: {en: "Sleeved segments, layer 2", es: "Tramos enfundados, capa 2"}
variable.sleeved_layer_3: {en: "Sleeved segments, layer 3", es: "Tramos enfundados, capa 3"}
group.bottom_flange_bars: {en: "Bottom flange bars", es: "Barras del ala inferior"}
group.top_flange_bars: {en: "Top flange bars", es: "Barras de las alas superiores"}
group.web_skin_bars: {en: "Web skin bars", es: "Armadura de piel"}
group.slab_top_longitudinal: {en: "Slab, top longitudinal", es: "Losa, longitudinal superior"}
group.slab_bottom_longitudinal: {en: "Slab, bottom longitudinal", es: "Losa, longitudinal inferior"}
group.web_links: {en: "Web links", es: "Cercos del alma"}
group.bottom_flange_links: {en: "Bottom flange links", es: "Cercos del ala inferior"}
group.top_flange_links: {en: "Top flange links", es: "Cercos del ala superior"}
group.slab_top_transverse: {en: "Slab, top transverse", es: "Losa, transversal superior"}
group.slab_cantilever_extra: {en: "Slab, extra cantilever bars", es: "Losa, refuerzo del voladizo"}
group.slab_bottom_transverse: {en: "Slab, bottom transverse", es: "Losa, transversal inferior"}
group.end_tie_bars: {en: "End tie bars", es: "Refuerzo del tirante de apoyo"}
group.end_splitting_bars: {en: "End splitting bars", es: "Zunchado del extremo"}
group.diaphragm_bars: {en: "Diaphragm bars", es: "Armadura del mamparo"}
