# An invented skewed deck on the wide family of moulds, to the Eurocodes.
format: 1
codes: {concrete: EN 1992-2, actions: EN 1991-2}
deck: {span_m: 26, width_m: 11.5, beams: 2, crossing_gon: 82, overhang_m: 0.65}
mould: artesa-wide
prices: {defaults: es-2026}
search:
  limits:
    beam_depth_m: {max: 1.8}
