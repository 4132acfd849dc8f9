# The words of chapters/geometry.html.j2.
geometry.layout:
  en: "The bearing lines are {span} m apart. Beams and slab run {overhang} m past each, and are {length} m long. The webs stand at {angle}°. Each end of a beam has a solid diaphragm {diaphragm} m thick."
  es: "La luz entre ejes de apoyo es de {span} m. Vigas y losa sobresalen {overhang} m de cada eje y miden {length} m. Las almas se inclinan {angle}°. Cada extremo de viga lleva un mamparo macizo de {diaphragm} m de espesor."
geometry.bearings_1: {en: "It rests on one bearing, on the beam's axis.", es: "Descansa en un solo apoyo, en el eje de la viga."}
geometry.bearings_2: {en: "It rests on two bearings, under its webs.", es: "Descansa en dos apoyos, bajo las almas."}
geometry.skew_right:
  en: "The bearing lines, the diaphragms and the beams' ends are {skew}° off square, with the right edge further along the span. Lengths run along the beams, and sections are square to them."
  es: "Los ejes de apoyo, los mamparos y los extremos de las vigas tienen un esviaje de {skew}°, con el borde derecho adelantado. Las longitudes se miden según las vigas y las secciones son normales a ellas."
geometry.skew_left:
  en: "The bearing lines, the diaphragms and the beams' ends are {skew}° off square, with the left edge further along the span. Lengths run along the beams, and sections are square to them."
  es: "Los ejes de apoyo, los mamparos y los extremos de las vigas tienen un esviaje de {skew}°, con el borde izquierdo adelantado. Las longitudes se miden según las vigas y las secciones son normales a ellas."
geometry.outline:
  en: "Area, centroid and inertia are those of the true outline. The checks of the walls take the floor and the web where each is thinnest, and the top flange as a rectangle of the same area."
  es: "El área, el centro de gravedad y la inercia son los del contorno real. Las comprobaciones de las paredes toman el menor espesor del ala inferior y del alma, y el ala superior como un rectángulo de igual área."
geometry.given_walls: {en: "The project gives these in place of the derived values:", es: "El proyecto fija, en lugar de los valores deducidos:"}
geometry.wall.floor_thickness: {en: "the floor's thickness", es: "el espesor del ala inferior"}
geometry.wall.web_thickness: {en: "the web's thickness", es: "el espesor del alma"}
geometry.wall.flange_width: {en: "the top flange's width", es: "el ancho del ala superior"}
geometry.wall.flange_thickness: {en: "the top flange's thickness", es: "el espesor del ala superior"}
geometry.wall.seat: {en: "the seat", es: "el apoyo de la losa"}
geometry.wall.joint: {en: "the joint", es: "la junta"}
geometry.offset: {en: "y (m)", es: "y (m)"}
geometry.height: {en: "z (m)", es: "z (m)"}
caption.outline:
  en: "Corners of the outline's right half, read along each line: offset y from the axis and height z above the soffit."
  es: "Vértices de la mitad derecha del contorno, por líneas: distancia y al eje y altura z sobre el fondo."
geometry.turned:
  en: "The deck is the same when turned end for end, so the results of each beam on the left hold for its twin on the right, from the other end."
  es: "El tablero coincide consigo mismo al girarlo media vuelta: los resultados de cada viga de la izquierda valen para su homóloga de la derecha, desde el otro extremo."
geometry.slab_width: {en: "Effective slab (m)", es: "Ancho eficaz (m)"}
geometry.area: {en: "Area (m²)", es: "Área (m²)"}
geometry.centroid: {en: "Centroid over soffit (m)", es: "Altura del c. de g. (m)"}
geometry.inertia: {en: "Inertia (m⁴)", es: "Inercia (m⁴)"}
geometry.bare: {en: "Bare beam", es: "Viga aislada"}
geometry.composite: {en: "Composite, beam {beam}", es: "Compuesta, viga {beam}"}
geometry.cell:
  en: "The cell that the slab closes has $A_e$ = {area} m², $u_e$ = {perimeter} m, $h_e$ = {wall} m and a torsion constant of {constant} m⁴."
  es: "La sección hueca cerrada por la losa tiene $A_e$ = {area} m², $u_e$ = {perimeter} m, $h_e$ = {wall} m y un módulo de torsión de {constant} m⁴."
geometry.mirrored:
  en: "The deck is symmetric, so the results of each beam on the left hold for its twin on the right."
  es: "El tablero es simétrico: los resultados de cada viga de la izquierda valen para su simétrica."
caption.dimensions: {en: "Dimensions. The web's thickness is square to the web.", es: "Dimensiones. El espesor del alma se mide perpendicularmente a ella."}
caption.sections:
  en: "Gross section properties. The slab is transformed by the ratio of the moduli."
  es: "Características de las secciones brutas. La losa se homogeneiza con la relación de módulos."
