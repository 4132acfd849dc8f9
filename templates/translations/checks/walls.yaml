# The title of each check of checks/walls.py, and the note under its heading in the report.
check.shear.flange_steel: {en: "Flange-to-web shear, steel", es: "Rasante ala-alma, armadura"}
note.shear.flange_steel:
  en: "The bars of both faces carry the flow. In the slab, a share $k_sf$ of that steel adds to the bending steel $a_m$."
  es: "El rasante lo resisten las barras de ambas caras. En la losa, una fracción $k_sf$ de esa armadura se suma a la de flexión $a_m$."
check.torsion.links: {en: "Web links for shear and torsion", es: "Cercos del alma a cortante y torsión"}
note.torsion.links:
  en: "Area needed in one leg against the area provided. $V_1$ is the shear that 1 mm²/mm of links carries."
  es: "Área necesaria en una rama frente a la dispuesta. $V_1$ es el cortante que resiste 1 mm²/mm de cercos."
check.torsion.flange_links: {en: "Bottom flange links for shear and torsion", es: "Cercos del ala inferior a rasante y torsión"}
note.torsion.flange_links:
  en: "Area needed in one leg, for flange shear ($a_sf$) and torsion ($a_T$), against the area provided."
  es: "Área necesaria en una rama, por rasante ($a_sf$) y torsión ($a_T$), frente a la dispuesta."
check.transverse.web: {en: "Web bending with shear and torsion", es: "Flexión transversal del alma con cortante y torsión"}
note.transverse.web:
  en: "The worse of two limits: the area of one leg, for the flow and the moment ($a_m$), and the largest moment at which that leg yields. $c$ is the cover; $k$ places the compression."
  es: "El peor de dos límites: el área de una rama, para el flujo y el momento ($a_m$), y el mayor momento con el que esa rama plastifica. $c$ es el recubrimiento; $k$ sitúa la resultante de compresiones."
check.transverse.bottom_flange: {en: "Bottom flange bending with shear and torsion", es: "Flexión transversal del ala inferior con rasante y torsión"}
note.transverse.bottom_flange:
  en: "As for the web, with the code's share of the flange-shear steel $a_sf$."
  es: "Como en el alma, con la fracción de la armadura de rasante $a_sf$ que fija la norma."
check.transverse.top_flange: {en: "Bending of the top flange's outstand", es: "Flexión del vuelo del ala superior"}
note.transverse.top_flange:
  en: "The formwork hands half the slab's load $g$ and the construction load $q$ to the tip of an outstand $b$, which weighs $w$."
  es: "El encofrado entrega la mitad del peso de la losa $g$ y de la carga de obra $q$ al extremo de un vuelo $b$, de peso $w$."
check.handling.web_spreading: {en: "Spreading of the webs at casting", es: "Apertura de las almas al hormigonar"}
note.handling.web_spreading:
  en: "Each sloping web carries half the slab's load $g$ and the construction load $q$ at its top, with no help from the ties."
  es: "Cada alma inclinada recibe en cabeza la mitad del peso de la losa $g$ y de la carga de obra $q$, sin ayuda de los tirantes."
checks.transverse:
  en: "Wheels on the slab bend the webs and the bottom flange across the deck. The steel for that moment adds to the steel for shear and torsion."
  es: "Las ruedas sobre la losa flectan transversalmente las almas y el ala inferior. La armadura para ese momento se suma a la de cortante y torsión."
