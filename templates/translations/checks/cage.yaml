# The title of each check of checks/cage.py, and the note under its heading in the report.
check.detailing.end_room: {en: "Room for the upright bars at the beam's end", es: "Cabida de las barras verticales del extremo de la viga"}
note.detailing.end_room:
  en: "The splitting bars and the ends of the ties rise into the diaphragm through the gaps between strands $s$ apart, over the width $b$ of the hollow. The ties have one row, and the splitting bars two."
  es: "El zunchado y las patillas del tirante suben al mamparo por los huecos entre torones, separados $s$, en el ancho $b$ del hueco de la viga. El tirante dispone de una fila, y el zunchado de dos."
check.detailing.clash: {en: "Clashes between bars", es: "Interferencias entre barras"}
note.detailing.clash:
  en: "The deepest overlap of a bar with another bar or a strand, with each in its place and bent on its mandrel. Bars may touch. The beam and the slab are checked each on its own: the slab's bars are threaded between the beam's loops on site. A clash is a warning: it calls for another arrangement at that place, and does not fail the design."
  es: "Mayor penetración de una barra en otra o en un torón, con cada una en su posición y doblada sobre su mandril. Se admite que se toquen. La viga y la losa se comprueban por separado: las barras de la losa se enhebran en obra entre los lazos de la viga. Una interferencia es un aviso: pide otra disposición en ese punto y no invalida el diseño."
check.detailing.placed_cover: {en: "Cover of the bars as placed", es: "Recubrimiento de las barras colocadas"}
note.detailing.placed_cover:
  en: "The nominal cover, against the least distance from any bar to a face of the concrete, to the millimetre."
  es: "Recubrimiento nominal, frente a la menor distancia de una barra a un paramento, al milímetro."
