# The bearings and the allowance for depth in the bill.
cost.chapter.bearings: {en: "Bearings", es: "Aparatos de apoyo"}
cost.measure.pads: {en: "Pads: sides × height (dm)", es: "Neoprenos: lados × altura (dm)"}
cost.note.unpriced_bearings:
  en: "The bearings are left out of the bill, because the price list has no price for them. Give one per dm³ as the item “bearing”."
  es: "Los aparatos de apoyo quedan fuera del presupuesto, porque el cuadro de precios no los incluye. Indique su precio por dm³ en la partida «bearing»."
cost.note.unpriced_fixings:
  en: "The price of the bearings covers the pads, but not the anchors or keepers that hold them."
  es: "El precio de los apoyos incluye los neoprenos, pero no los anclajes o topes que los sujetan."
cost.note.depth:
  en: "The depth of this deck costs {amount} {currency} in the approaches. A search counts that amount; the bill does not."
  es: "El canto de este tablero cuesta {amount} {currency} en los accesos. La búsqueda cuenta ese importe; el presupuesto, no."
