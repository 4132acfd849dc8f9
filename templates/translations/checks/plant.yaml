# The title of each check of checks/plant.py, and the note under its heading in the report.
check.handling.weight: {en: "Weight of a beam", es: "Peso de la viga"}
note.handling.weight:
  en: "With its diaphragms, against the limit for transport or that of the precaster."
  es: "Con sus mamparos, frente al límite de transporte o al del prefabricador."
check.handling.width: {en: "Width of a beam", es: "Ancho de la viga"}
note.handling.width:
  en: "Over the top flanges, against the project's limit for transport."
  es: "Entre bordes de las alas superiores, frente al límite de transporte del proyecto."
check.handling.height: {en: "Depth of a beam on the road", es: "Canto de la viga en el transporte"}
note.handling.height:
  en: "Against the project's limit for transport."
  es: "Frente al límite de transporte del proyecto."
check.handling.length: {en: "Length of a beam", es: "Longitud de la viga"}
note.handling.length:
  en: "Between the furthest corners of a beam $b$ wide with ends skewed by $alpha$, against the longest that the precaster makes."
  es: "Entre las esquinas más alejadas de una viga de ancho $b$ con extremos esviados $alpha$, frente a la máxima que fabrica el prefabricador."
check.handling.bed_force: {en: "Force on the bed", es: "Fuerza en la bancada"}
note.handling.bed_force:
  en: "All $n$ strands at the jacking stress, against what the precaster's bed holds."
  es: "Los $n$ torones a la tensión de tesado, frente a la capacidad de la bancada."
