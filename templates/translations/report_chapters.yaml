# The text of the report's chapters. `$f_ck$` is set as a symbol.
notation.bare_loads.symbols: {en: "$M_g$, $M_s$, $M_c$", es: "$M_g$, $M_s$, $M_c$"}
notation.bare_loads: {en: "From the beam, the slab, and formwork and crew", es: "De la viga, de la losa, y de encofrado y operarios"}
notation.deck_loads.symbols: {en: "$M_f$, $M_v$, $M_u$", es: "$M_f$, $M_v$, $M_u$"}
notation.deck_loads: {en: "From finishes, vehicles and uniform traffic", es: "De la carga muerta, los vehículos y la sobrecarga uniforme"}
notation.forces.symbols: {en: "$M_2$, $V$, $T$", es: "$M_2$, $V$, $T$"}
notation.forces: {en: "Moment on the composite section; shear; torque", es: "Momento sobre la sección compuesta; cortante; torsor"}
notation.local.symbols: {en: "$m$, $v$, $m_G$", es: "$m$, $v$, $m_G$"}
notation.local: {en: "Moment and shear per unit width; permanent part", es: "Momento y cortante por unidad de ancho; parte permanente"}
notation.design.symbols: {en: "$M_Ed$, $M_Rd$", es: "$M_Ed$, $M_Rd$"}
notation.design: {en: "Design effect; design resistance", es: "Esfuerzo de cálculo; capacidad resistente"}
notation.prestress.symbols: {en: "$P$, $M_P$, $r$", es: "$P$, $M_P$, $r$"}
notation.prestress: {en: "Prestress, its hogging moment, its service factor", es: "Pretensado, su momento y su coeficiente en servicio"}
notation.losses.symbols: {en: "$Delta_P$, $Delta_M_P$", es: "$Delta_P$, $Delta_M_P$"}
notation.losses: {en: "Prestress lost after the slab is cast", es: "Pretensado perdido tras hormigonar la losa"}
notation.factors.symbols: {en: "$gamma$, $psi$", es: "$gamma$, $psi$"}
notation.factors: {en: "Partial factor; combination factor", es: "Coeficiente parcial; coeficiente de combinación"}
notation.bare.symbols: {en: "$A$, $I$, $c$", es: "$A$, $I$, $c$"}
notation.bare: {en: "Bare beam: area, inertia, depth of a fibre below the centroid", es: "Viga aislada: área, inercia y profundidad de la fibra bajo el centro de gravedad"}
notation.composite.symbols: {en: "$A_c$, $I_c$, $c_c$", es: "$A_c$, $I_c$, $c_c$"}
notation.composite: {en: "The same for the composite section", es: "Lo mismo para la sección compuesta"}
notation.lever.symbols: {en: "$sigma_P$, $sigma_M$", es: "$sigma_P$, $sigma_M$"}
notation.lever: {en: "Compression from prestress; tension from loads", es: "Compresión del pretensado; tracción de las cargas"}
notation.depth.symbols: {en: "$h$, $d$, $z$", es: "$h$, $d$, $z$"}
notation.depth: {en: "Depth, effective depth, lever arm", es: "Canto, canto útil y brazo mecánico"}
notation.cell.symbols: {en: "$A_e$, $u_e$, $h_e$", es: "$A_e$, $u_e$, $h_e$"}
notation.cell: {en: "Closed cell: area, perimeter, wall", es: "Sección hueca eficaz: área, perímetro y espesor"}
notation.strut.symbols: {en: "$theta$, $alpha$", es: "$theta$, $alpha$"}
notation.strut: {en: "Slope of the struts; of the webs, in $cot_alpha$", es: "Inclinación de las bielas; de las almas, en $cot_alpha$"}
notation.bars.symbols: {en: "$A_s$, $a_s$, $A_p$", es: "$A_s$, $a_s$, $A_p$"}
notation.bars: {en: "Area of bars, the same per unit length, of strands", es: "Armadura pasiva, ídem por unidad de longitud, y activa"}
notation.moduli.symbols: {en: "$E_cm$, $E_s$, $E_p$", es: "$E_cm$, $E_s$, $E_p$"}
notation.moduli: {en: "Moduli of concrete, bars and strand", es: "Módulos del hormigón y de los aceros pasivo y activo"}
notation.concrete.symbols: {en: "$f_ck$, $f_cd$, $f_ctm$", es: "$f_ck$, $f_cd$, $f_ctm$"}
notation.concrete: {en: "Concrete at the stage's age: characteristic, design and mean tensile strength", es: "Hormigón a la edad de la fase: resistencia característica, de cálculo y media a tracción"}
notation.steel.symbols: {en: "$f_yd$, $f_ywd$, $f_pd$", es: "$f_yd$, $f_ywd$, $f_pd$"}
notation.steel: {en: "Design strength of bars, links and strand", es: "Resistencia de cálculo de barras, cercos y torones"}
notation.diameter.symbols: {en: "$diameter$, $phi$, $w$", es: "$diameter$, $phi$, $w$"}
notation.diameter: {en: "Diameter; creep coefficient; deflection or crack width", es: "Diámetro; coeficiente de fluencia; flecha o abertura de fisura"}
notation.distortion.symbols: {en: "$k_d$", es: "$k_d$"}
notation.distortion: {en: "Peak over mean traffic stress in the bottom flange, from distortion", es: "Tensión máxima de sobrecarga en el ala inferior entre la media, por distorsión"}















optimum.objective.cost: {en: "The search minimises the direct cost.", es: "La búsqueda minimiza el presupuesto de ejecución material."}
optimum.objective.carbon: {en: "The search minimises the embodied carbon.", es: "La búsqueda minimiza la huella de carbono."}
optimum.algorithm.memetic:
  en: "It is a memetic algorithm with variable-depth neighbourhood search, after Martí, Yepes, González-Vidosa and Luz (2014), over the variables below. For each design, every bar group gets the cheapest bars with which its checks pass."
  es: "Es un algoritmo memético con búsqueda en entornos de profundidad variable, según Martí, Yepes, González-Vidosa y Luz (2014), sobre las variables que siguen. En cada solución, cada grupo de armadura recibe las barras más baratas con las que cumple."
optimum.algorithm.paper:
  en: "It is the memetic algorithm with variable-depth neighbourhood search of Martí, Yepes, González-Vidosa and Luz (2014), as the program reads their paper, over 40 variables: the 14 below and the bars."
  es: "Es el algoritmo memético con búsqueda en entornos de profundidad variable de Martí, Yepes, González-Vidosa y Luz (2014), tal como el programa interpreta su artículo, sobre 40 variables: las 14 que siguen y las armaduras."

inputs.value.max_min: {en: "{min} to {max}", es: "de {min} a {max}"}
inputs.value.max_min_step: {en: "{min} to {max}, in steps of {step}", es: "de {min} a {max}, en pasos de {step}"}
inputs.value.load_kn_m_offset_m: {en: "{load_kn_m} kN/m at {offset_m} m", es: "{load_kn_m} kN/m en {offset_m} m"}
