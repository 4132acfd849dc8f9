# Names of the checks and of what they refer to.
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
family.accidental: {en: "Accidents", es: "Situación accidental"}
family.bearing: {en: "Bearings", es: "Apoyos"}
combination.accidental: {en: "Accidental", es: "Accidental"}
combination.equilibrium: {en: "Static equilibrium", es: "Equilibrio estático"}
part.bearing: {en: "Bearing", es: "Apoyo"}
status.warning: {en: "Warning", es: "Aviso"}
check.audited: {en: "{title}, with the shell model", es: "{title}, con el modelo de láminas"}
family.audit: {en: "Audit by the shell model", es: "Contraste con el modelo de láminas"}
heading.audit: {en: "Audit by the shell model", es: "Contraste con el modelo de láminas"}
