# A published, partially prestressed deck of two artesas: skewed, and on one pad under each beam end.
# Its figures are from the model by XC Ingeniería (github.com/xcfem/xc_examples, commit 1449e5b,
# reinforced_concrete/precast_girders_bridge). docs/validation.md says which of them are our readings.
#
#   ubeam-report check FOLDER     verifies the design and writes the documents
format: 1

project: {name: XC two-artesa deck}

codes: {concrete: EHE-08, actions: IAP-11}

deck:
  span_m: 23.75
  width_m: 11.2
  beams: 2
  skew_deg: 17.7
  overhang_m: 0.5
  diaphragm_m: 0.5
  pavement_m: 0.05
  barrier_position: kerb
  barrier_width_m: 0.4              # assumed: the model gives the barrier as a line 1.26 m from the edge
  barrier_load_kn_m: 9.6            # 8 kN/m, and the footway's weight from the barrier's face to that line
  footway_width_m: 1.06
  footway_weight_kn_m2: 8
  services:                         # the screens along the edges
    - {offset_m: -5.55, load_kn_m: 1}
    - {offset_m: 5.55, load_kn_m: 1}

bearings:
  per_beam_end: 1
  pad: {along_mm: 500, across_mm: 600, layers: 5, layer_mm: 8}

site:
  exposure: IIa
  cover_mm: {beam: 30, slab: 40}
  slab_bottom_cover_mm: 65          # on planks

construction: {jacking_stress_mpa: 1395}

mould: {web_angle_deg: 78.7, bottom_haunch_share: 0.15, bottom_haunch_slope: 5}

design:
  beam_depth_m: 1.40
  bottom_width_m: 1.75
  bottom_thickness_m: 0.25
  web_thickness_m: 0.15
  top_flange_width_m: 0.37          # this flange gives the published weight
  top_flange_thickness_m: 0.19
  slab_thickness_m: 0.256           # the mean of a slab 0.22 to 0.30 m thick
  beam_spacing_m: 4.2
  beam_fck_mpa: 40
  slab_fck_mpa: 30
  strand_rows:
    - {height_m: 0.05, count: 23}
    - {height_m: 0.05, count: 4, sleeve_m: 2}
    - {height_m: 0.05, count: 4, sleeve_m: 4}
    - {height_m: 0.05, count: 2, sleeve_m: 6}
    - {height_m: 0.10, count: 2, sleeve_m: 2}
    - {height_m: 0.10, count: 2, sleeve_m: 6}
    - {height_m: 1.35, count: 4}
  reinforcement:                    # the groups left out are sized
    bottom_flange_bars: 20Ø25
    web_skin_bars: 24Ø10
    web_links: [Ø16/100, Ø12/100, Ø12/100, Ø12/100, Ø12/100]
    bottom_flange_links: Ø12/100
    slab_top_longitudinal: Ø12/200
    slab_bottom_longitudinal: Ø10/200
    slab_top_transverse: Ø16/100
    slab_cantilever_extra: none
    slab_bottom_transverse: [Ø20/100, Ø12/100]
