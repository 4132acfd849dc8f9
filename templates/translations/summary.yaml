# What the commands print.
progress.search: {en: Searching, es: Buscando}
progress.check: {en: Verifying, es: Comprobando}
progress.study: {en: "Running the study: {done}/{total}", es: "Ejecutando el estudio: {done}/{total}"}
progress.write: {en: Writing the documents, es: Escribiendo los documentos}
summary.pass:
  en: "PASS: {name}. Every check passes. Closest to their limits:"
  es: "CUMPLE: {name}. Todas las comprobaciones cumplen. Las más ajustadas:"
summary.fail:
  en: "FAIL: {name}. These checks fail:"
  es: "NO CUMPLE: {name}. Fallan estas comprobaciones:"
summary.none_feasible:
  en: "FAIL: {name}. No feasible design was found. The closest one, which must not be built, fails these checks:"
  es: "NO CUMPLE: {name}. No se ha encontrado ningún diseño válido. El más próximo, que no debe construirse, falla en:"
summary.limits: {en: "Limits reached:", es: "Límites alcanzados:"}
summary.design:
  en: "{beams} beams {beam_depth} m deep and {bottom_width} m wide at {beam_spacing} m, {beam_fck} MPa, {bottom_strands} + {top_strands} strands; slab {slab_thickness} m, {slab_fck} MPa"
  es: "{beams} vigas de {beam_depth} m de canto y {bottom_width} m de base a {beam_spacing} m, {beam_fck} MPa, {bottom_strands} + {top_strands} torones; losa de {slab_thickness} m, {slab_fck} MPa"
summary.cost:
  en: "Direct cost {total} ({per_m2}/m²); base cost {base}"
  es: "Ejecución material {total} ({per_m2}/m²); coste base {base}"
summary.saving:
  en: "Saving against {name}: {percent} % ({as_built} as built, {design} designed, on the items compared)"
  es: "Ahorro frente a {name}: {percent} % ({as_built} ejecutado, {design} proyectado, en las partidas comparadas)"
summary.saving_of_failing:
  en: "Difference from {name}: {percent} % ({as_built} as built, {design} for this failing design)"
  es: "Diferencia con {name}: {percent} % ({as_built} ejecutado, {design} de este diseño, que no cumple)"
summary.written: {en: "Wrote {names} in {folder}", es: "Escritos {names} en {folder}"}
output.moved:
  en: "Moved to {folder}: {names}. These files were edited, or the tool has no record of writing them, so it will never delete them."
  es: "Movidos a {folder}: {names}. Estos archivos se han modificado o no consta que los escribiera el programa, que por eso nunca los borrará."
output.kept:
  en: "Kept in {folder}: {names}. These files were edited, or the tool has no record of writing them. Delete them when you no longer need them."
  es: "Conservados en {folder}: {names}. Estos archivos se han modificado o no consta que los escribiera el programa. Bórrelos cuando no los necesite."
output.unshaped:
  en: "The project's text uses a script that the PDF cannot shape ({scripts}): letters may be unjoined and words out of order. Check those words in the report, or write them in Latin letters."
  es: "El texto del proyecto usa una escritura que el PDF no sabe componer ({scripts}): las letras pueden salir sueltas y las palabras desordenadas. Revise esas palabras en el anejo o escríbalas en caracteres latinos."
summary.uplift:
  en: "The bearings must be anchored for a pull of {force} kN each."
  es: "Los apoyos deben anclarse para una tracción de {force} kN cada uno."
summary.advice:
  en: "Warning: the details do not meet these rules of practice:"
  es: "Aviso: los detalles no cumplen estas reglas de buena práctica:"
summary.single_beam:
  en: "One beam {beam_depth} m deep and {bottom_width} m wide, {beam_fck} MPa, {bottom_strands} + {top_strands} strands; slab {slab_thickness} m, {slab_fck} MPa"
  es: "Una viga de {beam_depth} m de canto y {bottom_width} m de base, {beam_fck} MPa, {bottom_strands} + {top_strands} torones; losa de {slab_thickness} m, {slab_fck} MPa"
