# The names of the objects in model.ifc. The names of property sets and properties are not translated.
ifc.site: {en: "Site", es: "Emplazamiento"}
ifc.bridge: {en: "Bridge", es: "Puente"}
ifc.superstructure: {en: "Superstructure", es: "Superestructura"}
ifc.span: {en: "Span {span}", es: "Vano {span}"}
ifc.beam: {en: "Span {span}, beam {beam}", es: "Vano {span}, viga {beam}"}
ifc.slab: {en: "Span {span}, slab", es: "Vano {span}, losa"}
ifc.u_beam: {en: "Precast U-beam", es: "Viga artesa prefabricada"}
ifc.cast_slab: {en: "Cast slab", es: "Losa in situ"}
ifc.diaphragm: {en: "Diaphragm, end {end}", es: "Mamparo, extremo {end}"}
ifc.bearing: {en: "Bearing {line}.{place}, {size} mm", es: "Apoyo {line}.{place}, {size} mm"}
ifc.strand: {en: "Strand {number}", es: "Torón {number}"}
ifc.bars: {en: "Mark {mark}, {count}Ø{diameter}: {place}", es: "Posición {mark}, {count}Ø{diameter}: {place}"}
ifc.bill: {en: "Bill of quantities", es: "Presupuesto"}

ifc.grade.beam: {en: "C{fck}", es: "HP-{fck}"}
ifc.grade.slab: {en: "C{fck}", es: "HA-{fck}"}
ifc.concrete.beam: {en: "Precast concrete {grade}", es: "Hormigón prefabricado {grade}"}
ifc.concrete.slab: {en: "Cast concrete {grade}", es: "Hormigón in situ {grade}"}
ifc.bar_steel: {en: "Reinforcing steel B{strength}", es: "Acero pasivo B{strength}"}
ifc.strand_steel: {en: "Prestressing steel Y{strength}", es: "Acero activo Y{strength}"}
ifc.elastomer: {en: "Laminated elastomer", es: "Neopreno zunchado"}
