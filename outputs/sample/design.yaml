# A self-contained project: edit `design`, then verify it with `ubeam-report check design.yaml`.
# Delete a bar group to have it sized again. `sized` lists what the tool chose.
format: 1

design:
  size: A-160
  slab_thickness_m: 0.25
  beam_spacing_m: 5.35
  beam_fck_mpa: 40
  slab_fck_mpa: 40
  bottom_strands: 48
  top_strands: 8
  debonding:
  - {strands: 6, segments: 3}
  - {strands: 6, segments: 2}
  - {strands: 6, segments: 1}
  bearing_pad:
    along_mm: 300
    across_mm: 400
    layers: 5
    layer_mm: 12
    plate_mm: 4
    located: false
  reinforcement:
    bottom_flange_bars: 8Ø8
    top_flange_bars: 4Ø8
    web_skin_bars: 16Ø8
    slab_top_longitudinal: Ø16/225
    slab_bottom_longitudinal: Ø16/225
    web_links: [Ø16/75, Ø16/125, Ø16/125, Ø16/125, Ø16/125]
    bottom_flange_links: [Ø16/300, Ø16/250, Ø16/250, Ø12/250, Ø12/250]
    top_flange_links: [Ø10/300, Ø8/250, Ø8/250, Ø8/250, Ø8/250]
    slab_top_transverse: [Ø25/175, Ø25/200]
    slab_cantilever_extra: [none, none]
    slab_bottom_transverse: [Ø25/200, Ø25/300]
    slab_end_longitudinal: Ø12/225
    slab_end_links: Ø12/100
    slab_end_top_bars: 3Ø25
    slab_end_bottom_bars: 6Ø16
    slab_corner_bars: none
    end_tie_bars: none
    end_splitting_bars: 12Ø16
    diaphragm_bars: 30Ø12
  sized: [bottom_flange_bars, top_flange_bars, web_skin_bars, slab_top_longitudinal, slab_bottom_longitudinal, web_links, bottom_flange_links, top_flange_links, slab_top_transverse, slab_cantilever_extra, slab_bottom_transverse, slab_end_longitudinal, slab_end_links, slab_end_top_bars, slab_end_bottom_bars, slab_corner_bars, end_tie_bars, end_splitting_bars, diaphragm_bars, bearing_pad]

project:
  name: Paso superior del p. k. 12+400
  client: Administración de ejemplo
  reference: 26-017
  revision: A
  language: en
  date: '2026-12-24'

codes:
  concrete: Código Estructural
  actions: IAP-11

deck:
  span_m: 27
  width_m: 9.7
  beams: 2
  crossing_gon: 85
  spans: 2
  overhang_m: 0.6
  diaphragm_m: 0.4
  pavement_m: 0.08
  barrier_width_m: {left: 0.6, right: 0.6}
  barrier_position: {left: edge, right: edge}
  barrier_impact: A
  barrier_load_kn_m: {left: 7.5, right: 7.5}
  footway_width_m: {left: 0, right: 0}
  footway_weight_kn_m2: {left: 3.75, right: 3.75}
  plank_weight_kn_m2: 0
  plank_seat_m: 0

bearings:
  per_beam_end: 2
  anchored: false

mould:
  web_thickenings_m: [0.03, 0.06]
  floor_thickenings_m: [0.05]
  greatest_length_m: 45
  greatest_weight_kn: 1800
  greatest_bed_force_kn: 20000
  sizes:
  - name: A-80
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [0.9925, 0.57], [1.3650, 0.65], [1.3650, 0.8], [0.885, 0.8], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-100
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.0425, 0.77], [1.4150, 0.85], [1.4150, 1], [0.935, 1], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-120
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.0925, 0.97], [1.4650, 1.05], [1.4650, 1.2], [0.985, 1.2], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-140
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.1425, 1.17], [1.5150, 1.25], [1.5150, 1.4], [1.0350, 1.4], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-160
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.1925, 1.37], [1.5650, 1.45], [1.5650, 1.6], [1.0850, 1.6], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-180
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.2425, 1.57], [1.6150, 1.65], [1.6150, 1.8], [1.1350, 1.8], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-200
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.2925, 1.77], [1.6650, 1.85], [1.6650, 2], [1.1850, 2], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]
  - name: A-220
    outline_m: [[0, 0], [0.83, 0], [0.855, 0.02], [1.3425, 1.97], [1.7150, 2.05], [1.7150, 2.2], [1.2350, 2.2], [0.765, 0.32], [0.525, 0.2], [0, 0.2]]

site:
  exposure: {beam: XC4, slab: XC4}
  frost: {beam: none, slab: none}
  life_years: 100
  humidity_percent: 70
  wind_speed_m_s: 27
  terrain: II
  deck_height_m: 10
  coldest_air_c: -12
  hottest_air_c: 44
  transport_km: 80
  erection_difficulty: 1
  depth_price_per_cm: 0

materials:
  aggregate_mm: 20
  beam_cement: rapid
  slab_cement: normal

construction:
  release_age_days: 3
  slab_age_days: 28
  opening_age_days: 60
  final_age_years: 100
  release_strength_ratio: 0.75
  quality_marks: true
  bed_length_m: 100
  draw_in_mm: 5
  release: gradual
  curing_rise_k: 40
  curing_hours: 12
  formwork_load_kn_m2: 0.5
  crew_load_kn_m2: 1
  tie_spacing_m: 5
  temporary_supports: false
  lifting_point_m: 0
  handling_lower_factor: 0.8
  handling_upper_factor: 1.2
  heaviest_beam_kn: 2000
  widest_beam_m: 4
  tallest_beam_m: 3

analysis:
  vehicle: axles

practice: {}

prices:
  defaults: es-2026
  currency: EUR
  date: '2026'
  items:
    beam_concrete_35: {price: 197, unit: m3, code: BEAM.C35, origin: estimate}
    beam_concrete_40: {price: 208, unit: m3, code: BEAM.C40, origin: estimate}
    beam_concrete_45: {price: 217, unit: m3, code: BEAM.C45, origin: estimate}
    beam_concrete_50: {price: 228, unit: m3, code: BEAM.C50, origin: estimate}
    beam_concrete_55: {price: 238, unit: m3, code: BEAM.C55, origin: estimate}
    beam_concrete_60: {price: 248, unit: m3, code: BEAM.C60, origin: estimate}
    slab_concrete_25: {price: 140.2, unit: m3, code: SLAB.C25, origin: price_base}
    slab_concrete_30: {price: 145.2, unit: m3, code: SLAB.C30, origin: price_base}
    slab_concrete_35: {price: 150.2, unit: m3, code: SLAB.C35, origin: price_base}
    slab_concrete_40: {price: 155.2, unit: m3, code: SLAB.C40, origin: price_base}
    beam_steel: {price: 3.23, unit: kg, code: BEAM.BAR, origin: estimate}
    slab_steel: {price: 1.72, unit: kg, code: SLAB.BAR, origin: price_base}
    strand: {price: 4.16, unit: kg, code: STRAND, origin: estimate}
    beam_mould: {price: 92, unit: m, code: MOULD, origin: estimate}
    slab_formwork: {price: 28.6, unit: m2, code: FORMWORK, origin: price_base}
    transport_550: {price: 1200, unit: u, code: HAUL.550, origin: estimate}
    transport_660: {price: 1570, unit: u, code: HAUL.660, origin: estimate}
    transport_800: {price: 2030, unit: u, code: HAUL.800, origin: estimate}
    transport_1000: {price: 2240, unit: u, code: HAUL.1000, origin: estimate}
    transport_2000: {price: 3470, unit: u, code: HAUL.2000, origin: estimate}
    erection_20: {price: 3570, unit: u, code: ERECT.20, origin: estimate}
    erection_25: {price: 3690, unit: u, code: ERECT.25, origin: estimate}
    erection_30: {price: 3810, unit: u, code: ERECT.30, origin: estimate}
    erection_35: {price: 6270, unit: u, code: ERECT.35, origin: estimate}
    erection_40: {price: 6400, unit: u, code: ERECT.40, origin: estimate}
    erection_50: {price: 8000, unit: u, code: ERECT.50, origin: estimate}
  diameter_factors:
    '6': 1.75
    '8': 1.4625
    '10': 1.1825
    '12': 1
    '14': 1
    '16': 0.882
    '20': 0.882
    '25': 0.8
    '32': 0.8
    '40': 0.8

budget:
  overheads_percent: 13
  profit_percent: 6
  vat_percent: 21
  strand_offcut_percent: 25
  stock_length_m: 12

carbon:
  cast_concrete_per_m3: 331
  precast_concrete_per_m3: 427
  concrete_per_m3_per_mpa: 8.4
  bar_per_kg: 1.99
  strand_per_kg: 2.5
  lorry_per_tonne_km: 0.114

search:
  algorithm: memetic
  objective: cost
  seed: 1
  limits:
    beam_depth_m: {max: 1.6}
    slab_thickness_m: [0.25]
    top_strands: {min: 0, max: 16}
    bottom_strands: {min: 4, max: 200}
    sleeved_segments: {min: 0, max: 8}

study:
  runs: 3
