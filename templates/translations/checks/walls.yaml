# The title of each check of checks/walls.py, and the note under its heading in the report.
check.shear.flange_steel: {en: "Flange-to-web shear, steel", es: "Rasante ala-alma, armadura"}
note.shear.flange_steel:
  en: "The bars of both faces carry the flow. In the slab, a share $k_sf$ of that steel adds to the bending steel $a_m$."
  es: "El rasante lo resisten las barras de ambas caras. En la losa, una fracción $k_sf$ de esa armadura se suma a la de flexión $a_m$."
check.torsion.flange_links: {en: "Bottom flange links for shear and torsion", es: "Cercos del ala inferior a rasante y torsión"}
note.torsion.flange_links:
  en: "Area needed in one leg, for flange shear ($a_sf$) and torsion ($a_T$), against the area provided."
  es: "Área necesaria en una rama, por rasante ($a_sf$) y torsión ($a_T$), frente a la dispuesta."
check.transverse.bottom_flange: {en: "Bottom flange bending with shear and torsion", es: "Flexión transversal del ala inferior con rasante y torsión"}
note.transverse.bottom_flange:
  en: "The worse of two limits: the area of one leg, for the moment ($a_m$), the torsion and the code's share of the flange-shear steel $a_sf$; and the largest moment at which that leg yields. $c$ is the cover; $k$ places the compression."
  es: "El peor de dos límites: el área de una rama, para el momento ($a_m$), la torsión y la fracción de la armadura de rasante $a_sf$ que fija la norma; y el mayor momento con el que esa rama plastifica. $c$ es el recubrimiento; $k$ sitúa la resultante de compresiones."
check.transverse.top_flange: {en: "Bending of the top flange's outstand", es: "Flexión del vuelo del ala superior"}
note.transverse.top_flange:
  en: "The formwork hands half the slab's load $g$ and the construction load $q$ to the tip of an outstand $b$, which weighs $w$."
  es: "El encofrado entrega la mitad del peso de la losa $g$ y de la carga de obra $q$ al extremo de un vuelo $b$, de peso $w$."
check.handling.web_spreading: {en: "Spreading of the webs at casting", es: "Apertura de las almas al hormigonar"}
note.handling.web_spreading:
  en: "Each sloping web carries half the slab's load $g$ and the construction load $q$ at its top, with no help from the ties. The web is checked by the shifted strut, as in the finished deck, and the bottom flange for the same moment."
  es: "Cada alma inclinada recibe en cabeza la mitad del peso de la losa $g$ y de la carga de obra $q$, sin ayuda de los tirantes. El alma se comprueba con la biela desplazada, como en el tablero terminado, y el ala inferior, con el mismo momento."
checks.transverse:
  en: "Wheels on the slab bend the webs and the bottom flange across the deck, while these also carry shear and torsion. The moment of an axle on a footway counts too, divided by the gain $k_A$ in strength of the accidental situation."
  es: "Las ruedas sobre la losa flectan transversalmente las almas y el ala inferior, que a la vez resisten el cortante y la torsión. Cuenta también el momento de un eje sobre la acera, dividido por la ganancia de resistencia $k_A$ de la situación accidental."
