# The words of the drawings.

# Sheets and views
drawing.sheet.general: {en: "General arrangement", es: "Definición general"}
drawing.sheet.beam: {en: "Beams. Geometry", es: "Vigas. Definición geométrica"}
drawing.sheet.prestress: {en: "Beams. Prestress", es: "Vigas. Armadura activa"}
drawing.sheet.beam_bars: {en: "Beams. Reinforcement", es: "Vigas. Armadura pasiva"}
drawing.sheet.beam_end: {en: "Beams. Reinforcement of the end zone", es: "Vigas. Armadura de la zona de extremo"}
drawing.sheet.slab_plans: {en: "Slab. Reinforcement in plan", es: "Losa. Armadura en planta"}
drawing.sheet.slab_top: {en: "Slab. Top reinforcement", es: "Losa. Armadura superior"}
drawing.sheet.slab_bottom: {en: "Slab. Bottom reinforcement", es: "Losa. Armadura inferior"}
drawing.sheet.slab_details: {en: "Slab. Section and details", es: "Losa. Sección y detalles"}
drawing.sheet.bearings: {en: "Bearings and setting out", es: "Apoyos y replanteo"}
drawing.sheet.schedule: {en: "Bar schedule", es: "Despiece de armaduras"}
drawing.view.plan: {en: "Plan", es: "Planta"}
drawing.view.elevation: {en: "Elevation", es: "Alzado"}
drawing.view.typical_section: {en: "Typical section A-A", es: "Sección tipo A-A"}
drawing.view.long_section: {en: "Section along the axis", es: "Sección longitudinal por el eje"}
drawing.view.section: {en: "Section {letter}-{letter}", es: "Sección {letter}-{letter}"}
drawing.view.strand_section: {en: "Section with the rows of strands", es: "Sección con las filas de torones"}
drawing.view.strand_grid: {en: "Strands of the bottom flange", es: "Torones del ala inferior"}
drawing.view.debonding: {en: "Elevation and debonded lengths", es: "Alzado y longitudes enfundadas"}
drawing.view.link_zones: {en: "Elevation, with the links and the long bars", es: "Alzado, con los cercos y las barras longitudinales"}
drawing.view.zone_section: {en: "Section {letter}-{letter}, zone {zone}", es: "Sección {letter}-{letter}, zona {zone}"}
drawing.view.end_elevation: {en: "Section along the axis", es: "Sección longitudinal por el eje"}
drawing.view.end_plan: {en: "Plan of the end zone", es: "Planta de la zona de extremo"}
drawing.view.diaphragm_section: {en: "Section C-C", es: "Sección C-C"}
drawing.view.slab_top: {en: "Top reinforcement", es: "Armadura superior"}
drawing.view.slab_bottom: {en: "Bottom reinforcement", es: "Armadura inferior"}
drawing.view.slab_section: {en: "Section at midspan", es: "Sección en centro de vano"}
drawing.view.slab_edge: {en: "Detail of the cantilever", es: "Detalle del voladizo"}
drawing.view.end_strip: {en: "End strip, cut square to the end", es: "Banda de borde, en sección normal al borde"}
drawing.view.acute_corner: {en: "Acute corner in plan", es: "Esquina aguda en planta"}
drawing.view.corner: {en: "Corner in plan", es: "Esquina en planta"}
drawing.view.setting_out: {en: "Setting out", es: "Planta de replanteo"}
drawing.view.bearing_line: {en: "Section along bearing line L1", es: "Sección por el eje de apoyos E1"}
drawing.view.seat: {en: "Beam end in plan", es: "Extremo de viga en planta"}
drawing.view.pad_plan: {en: "Pad in plan", es: "Neopreno en planta"}
drawing.view.pad_section: {en: "Pad in section", es: "Neopreno en sección"}
drawing.scale: {en: "Scale 1:{scale}", es: "Escala 1:{scale}"}

# The title block and the stamp
drawing.block.client: {en: "Client", es: "Cliente"}
drawing.block.firm: {en: "Consultant", es: "Consultor"}
drawing.block.author: {en: "Engineer", es: "Autor del proyecto"}
drawing.block.signature: {en: "Signature", es: "Firma"}
drawing.block.scales: {en: "Scales on A1", es: "Escalas en A1"}
drawing.block.half_size: {en: "Scales on A3", es: "Escalas en A3"}
drawing.block.project: {en: "Project", es: "Título del proyecto"}
drawing.block.reference: {en: "Reference", es: "Clave"}
drawing.block.date: {en: "Date", es: "Fecha"}
drawing.block.title: {en: "Drawing", es: "Designación del plano"}
drawing.block.revision: {en: "Revision", es: "Revisión"}
drawing.block.format: {en: "Paper", es: "Original"}
drawing.block.number: {en: "Number", es: "N.º de plano"}
drawing.block.sheet: {en: "Sheet", es: "Hoja"}
drawing.sheet_of: {en: "{number} of {total}", es: "{number} de {total}"}
drawing.no_scale: {en: "Not to scale", es: "Sin escala"}
drawing.made_with: {en: "Made with ubeam-report {version}", es: "Generado con ubeam-report {version}"}
drawing.status.unsigned: {en: "NOT FOR CONSTRUCTION", es: "NO VÁLIDO PARA CONSTRUCCIÓN"}
drawing.status.until: {en: "until the responsible engineer has checked and signed it.", es: "hasta que lo revise y lo firme el técnico responsable."}
drawing.status.fails: {en: "THIS DESIGN FAILS", es: "ESTE DISEÑO NO CUMPLE"}
drawing.status.failures: {en: "See these checks in the report: {checks}", es: "Véanse en el anejo estas comprobaciones: {checks}"}

# Words on the views
drawing.beam: {en: "Beam {number}", es: "Viga {number}"}
drawing.line_name: {en: "L{number}", es: "E{number}"}
drawing.deck_axis: {en: "Centre line of the deck", es: "Eje del tablero"}
drawing.carriageway: {en: "Carriageway", es: "Calzada"}
drawing.pavement: {en: "Carriageway, with {thickness} of pavement", es: "Calzada, con {thickness} de pavimento"}
drawing.barrier: {en: "Barrier", es: "Pretil"}
drawing.footway: {en: "Footway", es: "Acera"}
drawing.lifting_point: {en: "Lifting point", es: "Punto de izado"}
drawing.thickness: {en: "{thickness} thick", es: "espesor {thickness}"}
drawing.row: {en: "Row {row}: {numbers}", es: "Fila {row}: {numbers}"}
drawing.series: {en: "{first} to {last} at {pitch}", es: "{first} a {last} cada {pitch}"}
drawing.range: {en: "{least} to {most}", es: "{least} a {most}"}
drawing.bonded: {en: "Bonded throughout: {count}", es: "Adherentes en toda su longitud: {count}"}
drawing.debonded: {en: "Debonded at both ends: {count}", es: "Enfundados en ambos extremos: {count}"}
drawing.zone: {en: "Zone {number}", es: "Zona {number}"}
drawing.along_beam: {en: "Along the beam", es: "Dirección de la viga"}
drawing.plates: {en: "{count} plates of {thickness} mm", es: "{count} chapas de {thickness} mm"}
drawing.layers: {en: "{count} layers of {thickness} mm", es: "{count} capas de {thickness} mm"}
drawing.bends: {en: "Bent as {legs}", es: "Doblado: {legs}"}

# Tables
drawing.materials: {en: "Materials and covers", es: "Materiales y recubrimientos"}
drawing.beams: {en: "Beams", es: "Vigas"}
drawing.slab: {en: "Slab", es: "Losa"}
drawing.bars: {en: "Bars", es: "Barras"}
drawing.strands: {en: "Strands", es: "Torones"}
drawing.prestressed: {en: "Precast concrete, fck = {fck} MPa", es: "Hormigón HP-{fck}, prefabricado"}
drawing.reinforced: {en: "Cast concrete, fck = {fck} MPa", es: "Hormigón HA-{fck}, in situ"}
drawing.bar_grade: {en: "Ribbed steel, fyk = {strength} MPa", es: "Acero corrugado B {strength}"}
drawing.strand_grade: {en: "Y {strength} S7, Ø{diameter} mm, {area} mm²", es: "Y {strength} S7, Ø{diameter} mm, {area} mm²"}
drawing.two_covers: {en: "{top} top, {bottom}\u00a0bottom", es: "{top} arriba, {bottom}\u00a0abajo"}
drawing.corners: {en: "Corners of half the section", es: "Vértices de media sección"}
drawing.strand_rows: {en: "Rows of strands", es: "Filas de torones"}
drawing.strand_groups: {en: "Debonding", es: "Enfundado"}
drawing.camber: {en: "Camber at midspan", es: "Contraflecha en centro de vano"}
drawing.coordinates: {en: "Centres of the bearings", es: "Centros de los apoyos"}
drawing.bar_key: {en: "Marks and laps", es: "Posiciones y solapes"}
drawing.marks: {en: "Marks {numbers}", es: "Posiciones {numbers}"}
drawing.masses: {en: "Kilograms in all spans", es: "Kilos en todos los vanos"}
drawing.column.element: {en: "Element", es: "Elemento"}
drawing.column.material: {en: "Material", es: "Material"}
drawing.column.exposure: {en: "Exposure class", es: "Clase de exposición"}
drawing.column.cover: {en: "Nominal cover (mm)", es: "Recubrimiento nominal (mm)"}
drawing.column.corner: {en: "Corner", es: "Vértice"}
drawing.column.from_axis: {en: "From the axis (m)", es: "Distancia al eje (m)"}
drawing.column.from_soffit: {en: "Above the soffit (m)", es: "Altura sobre la base (m)"}
drawing.column.row: {en: "Row", es: "Fila"}
drawing.column.height: {en: "Height (mm)", es: "Altura (mm)"}
drawing.column.count: {en: "Strands", es: "Torones"}
drawing.column.numbers: {en: "Numbers", es: "Números"}
drawing.column.offsets: {en: "Offsets from the axis (mm)", es: "Distancias al eje (mm)"}
drawing.column.symbol: {en: "Symbol", es: "Símbolo"}
drawing.column.debonded: {en: "Length at each end (m)", es: "Longitud en cada extremo (m)"}
drawing.column.bearing: {en: "Bearing", es: "Apoyo"}
drawing.column.marks: {en: "Marks", es: "Pos."}
drawing.column.mark: {en: "Mark", es: "Pos."}
drawing.column.position: {en: "Place", es: "Situación"}
drawing.column.lap: {en: "Lap (m)", es: "Solape (m)"}
drawing.column.bars: {en: "Bars", es: "Barras"}
drawing.column.sketch: {en: "Sketch (mm)", es: "Croquis (mm)"}
drawing.column.mandrel: {en: "Former (mm)", es: "Mandril (mm)"}
drawing.column.cut: {en: "Length (m)", es: "Corte (m)"}
drawing.column.number: {en: "Number", es: "Número"}
drawing.column.total: {en: "Total", es: "Total"}
drawing.column.mass: {en: "Mass (kg)", es: "Peso (kg)"}
drawing.data.title: {en: "Main data", es: "Datos principales"}
drawing.data.spans: {en: "Spans, between bearings", es: "Vanos, entre ejes de apoyo"}
drawing.data.width: {en: "Width", es: "Anchura"}
drawing.data.skew: {en: "Skew, from square", es: "Esviaje, respecto a la normal"}
drawing.data.crossing: {en: "Angle of crossing", es: "Ángulo de cruce"}
drawing.data.beams: {en: "Beams in a span", es: "Vigas por vano"}
drawing.data.depth: {en: "Depth of beam and slab", es: "Canto de viga y losa"}
drawing.data.concrete_code: {en: "Concrete code", es: "Norma de hormigón"}
drawing.data.actions_code: {en: "Code of actions", es: "Norma de acciones"}
drawing.data.life: {en: "Working life (years)", es: "Vida útil (años)"}
drawing.data.beam: {en: "One beam", es: "Datos de una viga"}
drawing.data.beams_in_all: {en: "Beams in all spans", es: "Vigas en todos los vanos"}
drawing.data.length: {en: "Length", es: "Longitud"}
drawing.data.area: {en: "Area of the section", es: "Área de la sección"}
drawing.data.volume: {en: "Concrete, with the diaphragms", es: "Hormigón, con los mamparos"}
drawing.data.weight: {en: "Weight to lift", es: "Peso de izado"}
drawing.data.stressing: {en: "Stressing", es: "Tesado"}
drawing.data.strands: {en: "Strands in a beam", es: "Torones por viga"}
drawing.data.jacking: {en: "Jacking stress", es: "Tensión de tesado"}
drawing.data.force: {en: "Jacking force of one strand", es: "Fuerza de tesado por torón"}
drawing.data.total_force: {en: "Jacking force of all strands", es: "Fuerza de tesado total"}
drawing.data.release_age: {en: "Age at release (days)", es: "Edad en la transferencia (días)"}
drawing.data.release_strength: {en: "Least strength at release", es: "Resistencia mínima en la transferencia"}
drawing.data.bearings: {en: "Laminated elastomeric pads", es: "Apoyos de neopreno zunchado"}
drawing.data.pads: {en: "Pads in all spans", es: "Apoyos en todos los vanos"}
drawing.data.pad_size: {en: "Along × across × height", es: "Longitudinal × transversal × altura"}
drawing.data.greatest_reaction: {en: "Greatest reaction, ULS", es: "Reacción máxima en ELU"}
drawing.data.least_reaction: {en: "Least reaction, ULS", es: "Reacción mínima en ELU"}
drawing.data.uplift: {en: "Pull to anchor", es: "Tracción a anclar"}

# Notes
drawing.notes: {en: "Notes", es: "Notas"}
drawing.note.units:
  en: "Dimensions are in metres, unless a table says otherwise. Diameters and spacings of bars are in millimetres."
  es: "Cotas en metros, salvo indicación en los cuadros. Diámetros y separaciones de las barras en milímetros."
drawing.note.spans:
  en: "The bridge has {spans} like spans, and one is drawn."
  es: "El puente tiene {spans} vanos iguales, de los que se dibuja uno."
drawing.note.along_supports:
  en: "The elevation is seen along the bearing lines."
  es: "El alzado se proyecta en la dirección de los ejes de apoyo."
drawing.note.finishes:
  en: "Barriers and footways are schematic. The section also shows the pads beyond it."
  es: "Los pretiles y las aceras son esquemáticos. La sección muestra también los apoyos del fondo."
drawing.note.level:
  en: "The deck is drawn level and straight. Crossfall, gradient, drainage, joints, permanent formwork and substructure are still to be drawn."
  es: "El tablero se dibuja horizontal y recto. Quedan por definir el peralte, la pendiente, el drenaje, las juntas, las prelosas y la subestructura."
drawing.note.lifting:
  en: "The beam may be lifted and carried only at the points shown. The precaster designs the lifting anchors."
  es: "La viga solo se izará y se transportará por los puntos indicados. El prefabricador dimensionará los ganchos de izado."
drawing.note.ties:
  en: "The two top flanges are tied together every {spacing} m until the slab has hardened."
  es: "Las dos alas superiores se atarán entre sí cada {spacing} m hasta que endurezca la losa."
drawing.note.props:
  en: "Each end is propped on both sides before the crane lets go, and until the slab has hardened. The report gives the forces."
  es: "Cada extremo se apeará a ambos lados antes de soltar la grúa y hasta que endurezca la losa. Las fuerzas figuran en el anejo."
drawing.note.strands:
  en: "The strands are straight. They are numbered row by row from the soffit, and from left to right looking from L1 to L2."
  es: "Los torones son rectos. Se numeran por filas desde la base, y de izquierda a derecha mirando de E1 a E2."
drawing.note.sudden: {en: "The calculation allows for a sudden release.", es: "El cálculo admite una transferencia brusca."}
drawing.note.gradual: {en: "The strands must be released gradually.", es: "La transferencia del pretensado debe ser gradual."}
drawing.note.camber:
  en: "Camber is calculated under the permanent loads, and is positive upwards. A range covers all the beams."
  es: "La contraflecha se calcula con las cargas permanentes y es positiva hacia arriba. Los intervalos abarcan todas las vigas."
drawing.note.beam_marks:
  en: "A label gives the mark in a ring, the number of its bars in one whole beam, and their diameter and spacing."
  es: "Cada rótulo da la posición en un círculo, su número de barras en una viga completa, su diámetro y su separación."
drawing.note.zones:
  en: "The zones are measured on the beam's axis and are alike in both halves. Zone 1 runs on to the end of the beam."
  es: "Las zonas se miden sobre el eje de la viga y son iguales en las dos mitades. La zona 1 llega hasta el extremo de la viga."
drawing.note.staggered:
  en: "One long bar of each kind is drawn below the beam. Every other bar is laid the other way round, which staggers the laps."
  es: "Bajo la viga se dibuja una barra longitudinal de cada tipo. Las barras se colocan invertidas una sí y otra no, para contrapear los solapes."
drawing.note.product:
  en: "A count such as 3×8 means eight bars in the section, each with three pieces of that mark."
  es: "Un número como 3×8 indica ocho barras en la sección, cada una con tres tramos de esa posición."
drawing.note.strands_shown: {en: "The blue dots are the strands of sheet 3.", es: "Los puntos azules son los torones de la hoja 3."}
drawing.note.both_ends:
  en: "Both ends have the same bars: in the diaphragm and the ties, 2×6 means six at each end."
  es: "Los dos extremos llevan las mismas barras: en el mamparo y el tirante, 2×6 indica seis en cada extremo."
drawing.note.end_views:
  en: "The long bars and the strands are shown only in section C-C, and the plan shows no links but those of the bottom flange."
  es: "Las barras longitudinales y los torones solo se muestran en la sección C-C. La planta no muestra más cercos que los del ala inferior."
drawing.note.slab_marks:
  en: "A label gives the mark in a ring, the number of its bars in the slab of one span, and their diameter and spacing."
  es: "Cada rótulo da la posición en un círculo, su número de barras en la losa de un vano, su diámetro y su separación."
drawing.note.spread:
  en: "One bar stands for all those along its arrow. Every other lapped bar is laid the other way round, which staggers the laps."
  es: "Cada barra representa a todas las que abarca su flecha. Las barras solapadas se colocan invertidas una sí y otra no, para contrapear los solapes."
drawing.note.slab_ends:
  en: "Both ends have the same bars: 2×6 means six at each. The links of the end strips run from edge to edge, and are shown in the slab's details."
  es: "Los dos extremos llevan las mismas barras: 2×6 indica seis en cada uno. Los cercos de las bandas de borde van de lado a lado y figuran en los detalles de la losa."
drawing.note.square_spacing:
  en: "The transverse bars are parallel to the supports, and their spacing is measured square to them."
  es: "Las barras transversales son paralelas a los ejes de apoyo, y su separación se mide perpendicularmente a ellas."
drawing.note.slab_details:
  en: "The thin bars in the cantilever's detail are the beam's links."
  es: "Las barras en trazo fino del detalle del voladizo son los cercos de la viga."
drawing.note.origin:
  en: "X runs along the centre line of the deck from bearing line L1, and Y to its left. Each span has its own origin."
  es: "X sigue el eje del tablero desde el eje de apoyos E1, e Y es positiva a su izquierda. Cada vano tiene su propio origen."
drawing.note.pad_overhangs:
  en: "The pads reach {length} m beyond the beam's soffit. Move them, or widen the beam's end, and verify the deck again."
  es: "Los neoprenos sobresalen {length} m de la base de la viga. Hay que moverlos, o ensanchar el extremo de la viga, y comprobar de nuevo el tablero."
drawing.note.plinths:
  en: "Levels, plinths and wedges depend on the road's profile, and are still to be drawn."
  es: "Quedan por definir las cotas, las mesetas y las cuñas de nivelación, que dependen de la rasante."
drawing.note.sketches:
  en: "The sketches are not to scale, and give outer dimensions. Bends are right angles, unless their inner angles are listed between the legs. Fanned links vary by a few degrees."
  es: "Los croquis no están a escala y dan medidas exteriores. Los doblados son en ángulo recto, salvo que se indiquen sus ángulos interiores entre los tramos. Los cercos en abanico varían unos grados."
drawing.note.number:
  en: "The number is that of the beams, beam ends or slabs in all spans, times the bars in each."
  es: "El número es el de vigas, extremos de viga o losas de todos los vanos, por las barras de cada uno."
drawing.note.stock:
  en: "Bars are cut from stock of {stock} m, and each piece of a lapped bar has its own mark. The masses are those of the bill."
  es: "Las barras se cortan de largos de {stock} m, y cada tramo de una barra solapada tiene su posición. Los pesos son los de las mediciones."

# Layers of the DXF file
drawing.layer.cut_fill: {en: "CONCRETE_FILL", es: "HORMIGON_SOMBREADO"}
drawing.layer.concrete: {en: "CONCRETE", es: "HORMIGON"}
drawing.layer.beyond: {en: "CONCRETE_BEYOND", es: "HORMIGON_VISTO"}
drawing.layer.hidden: {en: "HIDDEN", es: "OCULTAS"}
drawing.layer.finishes: {en: "FINISHES", es: "SUPERESTRUCTURA"}
drawing.layer.axes: {en: "AXES", es: "EJES"}
drawing.layer.bearings: {en: "BEARINGS", es: "APOYOS"}
drawing.layer.bars: {en: "BARS", es: "ARMADURA_PASIVA"}
drawing.layer.bars_beyond: {en: "BARS_THIN", es: "ARMADURA_PASIVA_FINA"}
drawing.layer.strands: {en: "STRANDS", es: "ARMADURA_ACTIVA"}
drawing.layer.sleeves: {en: "SLEEVES", es: "FUNDAS"}
drawing.layer.dimensions: {en: "DIMENSIONS", es: "COTAS"}
drawing.layer.marks: {en: "MARKS", es: "POSICIONES"}
drawing.layer.text: {en: "TEXT", es: "TEXTOS"}
drawing.layer.tables: {en: "TABLES", es: "CUADROS"}
drawing.layer.frame: {en: "FRAME", es: "CAJETIN"}
drawing.layer.status: {en: "STATUS", es: "ESTADO"}
drawing.layer.viewports: {en: "VIEWPORTS", es: "VENTANAS"}
