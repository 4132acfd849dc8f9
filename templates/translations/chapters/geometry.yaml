# The words of chapters/geometry.html.j2.
geometry.layout:
  en: "The bearing lines are {span} m apart. Beams and slab run {overhang} m past each, and are {length} m long. The webs stand at {angle}°. Each end of a beam has a solid diaphragm {diaphragm} m thick and rests on two bearings, under its webs."
  es: "La luz entre ejes de apoyo es de {span} m. Vigas y losa sobresalen {overhang} m de cada eje y miden {length} m. Las almas se inclinan {angle}°. Cada extremo de viga lleva un mamparo macizo de {diaphragm} m de espesor y descansa en dos apoyos, bajo las almas."
geometry.slab_width: {en: "Effective slab (mm)", es: "Ancho eficaz (mm)"}
geometry.area: {en: "Area (mm²)", es: "Área (mm²)"}
geometry.centroid: {en: "Centroid over soffit (mm)", es: "Altura del c. de g. (mm)"}
geometry.inertia: {en: "Inertia (10⁹ mm⁴)", es: "Inercia (10⁹ mm⁴)"}
geometry.bare: {en: "Bare beam", es: "Viga aislada"}
geometry.composite: {en: "Composite, beam {beam}", es: "Compuesta, viga {beam}"}
geometry.cell:
  en: "The cell that the slab closes has $A_e$ = {area} mm², $u_e$ = {perimeter} mm, $h_e$ = {wall} mm and a torsion constant of {constant}×10⁹ mm⁴."
  es: "La sección hueca que cierra la losa tiene $A_e$ = {area} mm², $u_e$ = {perimeter} mm, $h_e$ = {wall} mm y un módulo de torsión de {constant}×10⁹ mm⁴."
geometry.mirrored:
  en: "The deck is symmetric, so the results of each beam on the left hold for its twin on the right."
  es: "El tablero es simétrico: los resultados de cada viga de la izquierda valen para su simétrica."
caption.dimensions: {en: "Dimensions. The web's thickness is square to the web.", es: "Dimensiones. El espesor del alma se mide perpendicularmente a ella."}
caption.sections:
  en: "Gross section properties. The slab is transformed by the ratio of the moduli."
  es: "Características de las secciones brutas. La losa se homogeneiza con la relación de módulos."
