# The words of chapters/cost.html.j2.
bill.intro:
  en: "Bars are measured as cut, with hooks, anchorages and laps. The workbook holds the measurements behind each line."
  es: "Las barras se miden según despiece, con patillas, anclajes y solapos. El libro de cálculo recoge las líneas de medición de cada partida."
bill.beam_rate: {en: "That is {price} a metre.", es: "Son {price} por metro."}
bill.beams:
  en: "In place, the {length} m of beam cost {amount}, which is part of the direct cost."
  es: "Colocados, los {length} m de viga cuestan {amount}, importe ya incluido en la ejecución material."
bill.base: {en: "The base cost is {base}.", es: "El coste base es de {base}."}
caption.bill: {en: "Priced bill of quantities.", es: "Mediciones valoradas."}
caption.budget: {en: "Budget.", es: "Resumen del presupuesto."}
caption.carbon: {en: "Embodied carbon (kg CO₂e).", es: "Huella de carbono (kg CO₂e)."}
