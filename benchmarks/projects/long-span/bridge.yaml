# An invented viaduct span, to the older Spanish codes.
format: 1
codes: {concrete: EHE-08, actions: IAP-98}
deck: {span_m: 38, width_m: 10.5, beams: 2, overhang_m: 0.6}
search:
  limits:
    beam_depth_m: {max: span/17}
    top_strands: {max: 16}
