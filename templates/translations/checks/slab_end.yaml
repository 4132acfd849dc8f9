# The title of each check of checks/slab_end.py, and the note under its heading in the report.
check.transverse.free_end: {en: "Bending of the slab's free end", es: "Flexión del borde libre de la losa"}
note.transverse.free_end:
  en: "With the end zone's bars and those of the end strip. The cover $c$ includes any links."
  es: "Con la armadura de la zona de extremo y la de la banda de borde. El recubrimiento $c$ incluye los cercos, si los hay."
check.shear.free_end: {en: "Shear at the slab's free end, without links", es: "Cortante en el borde libre de la losa, sin cercos"}
note.shear.free_end:
  en: "A wheel at the joint spreads to one side only. $rho_l$ is the ratio of the end zone's top bars."
  es: "La rueda situada en la junta se reparte hacia un solo lado. $rho_l$ es la cuantía de la armadura superior de la zona de extremo."
check.shear.free_end_links: {en: "Shear at the slab's free end, with links", es: "Cortante en el borde libre de la losa, con cercos"}
note.shear.free_end_links:
  en: "The end strip, $b$ wide with $n$ legs to a row, takes its own shear and all that the slab beyond the joint would have carried."
  es: "La banda de borde, de ancho $b$ y $n$ ramas por fila, recibe su cortante y todo el que habría llevado la losa al otro lado de la junta."
check.shear.free_end_punching: {en: "Punching at the slab's free end", es: "Punzonamiento en el borde libre de la losa"}
note.shear.free_end_punching:
  en: "The tyre is at the edge, and the perimeter is open there. One axle takes the factor $beta$ for eccentricity and may count on the links; a longer cluster takes neither."
  es: "El neumático está en el borde, donde el perímetro queda abierto. Un solo eje lleva el coeficiente de excentricidad $beta$ y puede contar con los cercos; un grupo más largo, ni lo uno ni lo otro."
check.fatigue.slab_links: {en: "Fatigue of the end strip's links", es: "Fatiga de los cercos de la banda de borde"}
note.fatigue.slab_links:
  en: "Checked where the concrete alone would not endure the frequent shear. The links then take the whole range $Delta_v$."
  es: "Se comprueba si el hormigón solo no soporta el cortante frecuente. Los cercos reciben entonces toda la variación $Delta_v$."
