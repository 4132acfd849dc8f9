# A deck of 2009, described as its drawings would give it, against the optimum for the same site today.
# The bridge is invented: replace it with your own.
#
#   ubeam-report run FOLDER       optimises, then verifies the built deck under today's codes and its own
#
# The verdict is that of the optimum. Every key is in docs/project-file.md.
format: 1

project:
  name: Quarry Lane overpass (an invented example)
  client: Example roads office
  reference: "26-058"
  revision: A

codes: {concrete: Código Estructural, actions: IAP-11}

deck:
  span_m: 26
  width_m: 10.5
  beams: 2
  pavement_m: 0.08
  barrier_width_m: 0.5
  barrier_load_kn_m: 6

site: {exposure: XC4, transport_km: 60}

prices: {defaults: es-2026}

search:
  seed: 1
  limits:
    beam_depth_m: {max: 1.70}       # the headroom allows a little more than was built
    slab_thickness_m: {max: 0.32}   # and so does the road's level
    top_strands: {max: 16}

as_built:
  name: Deck of 2009
  codes: {concrete: EHE-08, actions: IAP-98}
  site: {exposure: IIb}
  # losses_percent: {strands: 5, web_links: 10}   # cross-section lost to corrosion, as measured
  design:
    beam_depth_m: 1.50
    bottom_width_m: 2.00
    bottom_thickness_m: 0.22
    web_thickness_m: 0.18
    top_flange_width_m: 0.55
    top_flange_thickness_m: 0.15
    slab_thickness_m: 0.27
    beam_spacing_m: 5.30
    beam_fck_mpa: 50
    slab_fck_mpa: 30
    web_angle_deg: 76
    cover_mm: {beam: 30, slab: 35}
    materials: {strand_diameter_mm: 15.2}
    bearing_pad: {along_mm: 300, across_mm: 400, layers: 4}
    strand_rows:                # per beam; a sleeve is measured from each end
      - {height_m: 0.06, count: 30}
      - {height_m: 0.11, count: 14}
      - {height_m: 0.11, count: 8, sleeve_m: 2.0}
      - {height_m: 0.16, count: 8, sleeve_m: 4.0}
      - {height_m: 1.43, count: 12}
    reinforcement:              # a group left out would be sized, and shown as sized, never as built
      bottom_flange_bars: 16Ø10
      top_flange_bars: 8Ø16
      web_skin_bars: 24Ø10
      web_links: [Ø16/100, Ø16/100, Ø16/125, Ø16/125, Ø16/125]    # by tenths of the span, to midspan
      bottom_flange_links: [Ø16/125, Ø16/125, Ø16/200, Ø16/200, Ø16/200]
      top_flange_links: Ø10/200
      slab_top_longitudinal: Ø12/200
      slab_bottom_longitudinal: Ø12/150
      slab_top_transverse: Ø20/200
      slab_cantilever_extra: none
      slab_bottom_transverse: Ø16/200
      slab_end_longitudinal: none
      slab_end_links: Ø10/150
      slab_end_top_bars: 4Ø20
      slab_end_bottom_bars: 5Ø20
      slab_corner_bars: none
      end_tie_bars: 8Ø16
      end_splitting_bars: 16Ø16
      diaphragm_bars: 16Ø20
