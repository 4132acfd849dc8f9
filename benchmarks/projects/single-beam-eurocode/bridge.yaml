# An invented farm crossing on one beam, to the Eurocodes.
format: 1
codes: {concrete: EN 1992-2, actions: EN 1991-2}
deck: {span_m: 22, width_m: 6, beams: 1, overhang_m: 0.6}
bearings: {anchored: true}
search:
  limits:
    top_strands: {max: 16}
