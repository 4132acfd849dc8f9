# The title of each check of checks/slab.py, and the note under its heading in the report.
check.torsion.slab_steel: {en: "Slab steel for torsion, shear and bending", es: "Armadura de la losa a torsión, rasante y flexión"}
note.torsion.slab_steel:
  en: "Over a beam the slab is a wall of the cell: the steel for bending ($a_m$), flange shear ($a_sf$) and torsion ($a_T$) against that of both faces."
  es: "Sobre la viga, la losa es una pared de la sección cerrada: armaduras de flexión ($a_m$), rasante ($a_sf$) y torsión ($a_T$) frente a la de ambas caras."
check.transverse.cantilever: {en: "Bending of the cantilever", es: "Flexión del voladizo"}
note.transverse.cantilever:
  en: "With the top layer and the extra bars. $c$ is the cover; $omega_lim$ is the mechanical ratio up to which the bars yield, and $k$ places the compression."
  es: "Con la capa superior y el refuerzo. $c$ es el recubrimiento; $omega_lim$ es la cuantía mecánica hasta la que plastifican las barras, y $k$ sitúa la resultante de compresiones."
check.transverse.hogging: {en: "Hogging of the slab panels", es: "Flexión negativa de los vanos de losa"}
note.transverse.hogging:
  en: "With the top transverse bars."
  es: "Con la armadura transversal superior."
check.transverse.sagging: {en: "Sagging of the slab panels", es: "Flexión positiva de los vanos de losa"}
note.transverse.sagging:
  en: "With the bottom transverse bars."
  es: "Con la armadura transversal inferior."
check.transverse.longitudinal: {en: "Local bending of the slab along the span", es: "Flexión local longitudinal de la losa"}
note.transverse.longitudinal:
  en: "With the bottom longitudinal bars, inside the transverse ones. The slab's compression from the beam's bending is not counted."
  es: "Con la armadura longitudinal inferior, por dentro de la transversal. No se cuenta la compresión de la losa por la flexión de la viga."
