# The names of the constants of codes/practice/precasting.py.
constant.cover_per_aggregate: {en: "Least cover over the size of the aggregate", es: "Recubrimiento mínimo entre el tamaño máximo del árido"}
constant.link_slenderness: {en: "Tallest leg of a web link, in diameters", es: "Altura máxima de la rama de un cerco del alma, en diámetros"}
constant.debonded_row_share: {en: "Share of a row's strands that may be debonded", es: "Fracción de los torones de una fila que puede enfundarse"}
constant.sleeve_ends_together: {en: "Sleeves that may always end at one section", es: "Fundas que siempre pueden terminar en una misma sección"}
constant.sleeve_ends_share: {en: "Share of all sleeves that may end at one section, if that is more", es: "Fracción de las fundas que puede terminar en una misma sección, si es mayor"}
constant.sleeve_stagger_diameters: {en: "Distance between the sections at which sleeves end, in strand diameters", es: "Distancia entre secciones de fin de funda, en diámetros del torón"}
constant.handling_stability_factor: {en: "Factor against rolling and tipping in handling", es: "Coeficiente frente al giro y al vuelco en la manipulación"}
constant.handling_bow_ratio: {en: "Sideways bow of the beam over its length", es: "Flecha lateral inicial de la viga entre su longitud"}
constant.handling_support_offset_mm: {en: "Offset of lifting points and supports from the beam's axis", es: "Excentricidad de los puntos de izado y de apoyo"}
constant.hanging_tilt_rad: {en: "Greatest tilt of the hanging beam", es: "Giro máximo de la viga suspendida"}
constant.lorry_tilt_rad: {en: "Tilt of the lorry, from crossfall and its springs", es: "Inclinación del camión, por el peralte y su suspensión"}
constant.uneven_pour_share: {en: "Share of the slab's weight poured on one side of a beam only", es: "Fracción del peso de la losa vertida a un solo lado de la viga"}
constant.casting_stabilising_factor: {en: "Factor on the weight that holds a beam upright at casting", es: "Coeficiente del peso estabilizador al hormigonar"}
constant.flange_buckling_factor: {en: "Factor on the force in a top flange, against buckling", es: "Coeficiente sobre la fuerza del ala superior, frente al pandeo"}
constant.splitting_force_share: {en: "Share of the prestress that splits the beam's end", es: "Fracción del pretensado que tracciona el extremo de la viga"}
constant.splitting_stress_mpa: {en: "Stress in the steel against splitting", es: "Tensión de la armadura transversal del extremo"}
constant.top_strand_gain_mpa: {en: "Stress that the top strands may gain in handling", es: "Incremento de tensión admitido en los torones superiores en la manipulación"}
