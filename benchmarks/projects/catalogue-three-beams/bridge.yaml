# An invented motorway deck on a family of moulds, with a price on its depth.
format: 1
codes: {concrete: Código Estructural, actions: IAP-11}
deck: {span_m: 32, width_m: 14.5, beams: 3, overhang_m: 0.6}
mould: artesa
site: {depth_price_per_cm: 150}
prices: {defaults: es-2026}
