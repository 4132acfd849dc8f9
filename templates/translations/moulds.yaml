# The words for a precaster's mould, its figure, and the changes that may mend a failed search.
mould.size: {en: "Mould {name}", es: "Molde {name}"}
mould.thicker_web: {en: "webs thickened by {mm} mm", es: "almas regruesadas {mm} mm"}
mould.thicker_floor: {en: "floor thickened by {mm} mm", es: "ala inferior regruesada {mm} mm"}
mould.thicker_flange: {en: "top flanges thickened by {mm} mm", es: "alas superiores regruesadas {mm} mm"}
figure.wall_floor: {en: "Floor: {size} m", es: "Ala inferior: {size} m"}
figure.wall_web: {en: "Web: {size} m", es: "Alma: {size} m"}
figure.wall_flange: {en: "Top flange: {size} m", es: "Ala superior: {size} m"}
figure.wall_joint: {en: "Joint with the slab: {size} m", es: "Junta con la losa: {size} m"}
figure.wall_seat: {en: "Seat of the slab: {size} m", es: "Apoyo de la losa: {size} m"}
figure.walls_taken: {en: "Walls in the checks", es: "Paredes en las comprobaciones"}
figure.walls_centre: {en: "Centre line", es: "Línea media"}
caption.beam_walls:
  en: "The beam's outline, and the walls that the checks take from it."
  es: "Contorno de la viga y paredes que las comprobaciones toman de él."
remedy.heading:
  en: "The changes of input most likely to mend this, each tried by a short search:"
  es: "Cambios de los datos con más probabilidad de resolverlo, probados con una búsqueda breve:"
remedy.passes: {en: "a design then passes", es: "se obtiene una solución que cumple"}
remedy.together: {en: "a design passes with all these changes together", es: "se obtiene una solución que cumple con todos estos cambios juntos"}
remedy.closer: {en: "comes closer, but is not enough alone", es: "se acerca, pero no basta por sí solo"}
remedy.none:
  en: "No single change of a limit was found to help. Look at the inputs that the failing checks read."
  es: "No se ha hallado ningún cambio de un solo límite que ayude. Revise los datos de las comprobaciones que fallan."
