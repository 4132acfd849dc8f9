# An invented wide town bridge with footways.
format: 1
codes: {concrete: EHE-08, actions: IAP-11}
deck: {span_m: 21, width_m: 21, beams: 5, overhang_m: 0.55, footway_width_m: 2}
search:
  limits:
    top_strands: {max: 16}
