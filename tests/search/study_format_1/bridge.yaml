# With runs/ and study.json, a study as release 1.0.0 stored it. Never edit or regenerate these files.
format: 1
project: {name: Overpass, client: County roads office, date: 2026-01-15}
study: {vary: "span_m=26,28,30,44", runs: 2}
codes: {concrete: EHE-08, actions: IAP-98}
deck: {span_m: 30, width_m: 12}
search:
  population: 6
  generations: 2
  limits:
    beam_depth_m: {min: 1.6, max: 2.0}
    bottom_width_m: [1.9, 2.0]
    bottom_thickness_m: 0.22
    web_thickness_m: 0.16
    top_flange_width_m: 0.45
    top_flange_thickness_m: 0.18
    slab_thickness_m: [0.25, 0.26, 0.28]
    beam_spacing_m: 5.8
    beam_fck_mpa: 50
    slab_fck_mpa: 30
    bottom_strands: {min: 44, max: 70}
    top_strands: 6
