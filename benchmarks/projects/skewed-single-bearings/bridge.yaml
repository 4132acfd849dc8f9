# An invented overpass, skewed to the left, with one bearing under each beam end.
format: 1
codes: {concrete: Código Estructural, actions: IAP-11}
deck: {span_m: 30, width_m: 10, beams: 2, skew_deg: -22, overhang_m: 0.7, diaphragm_m: 0.6}
bearings: {per_beam_end: 1}
prices: {defaults: es-2026}
search:
  limits:
    beam_depth_m: {max: span/16}
    top_strands: {max: 16}
