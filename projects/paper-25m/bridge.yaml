# The 25 m deck of the parametric study in
# Martí, Yepes, González-Vidosa and Luz (2014), Revista Internacional de Métodos Numéricos para Cálculo
# y Diseño en Ingeniería 30(3), 145-154.
format: 1

project:
  name: Published deck, 25 m span

codes: {concrete: EHE-08, actions: IAP-98}

deck:                           # the paper's Table 1
  span_m: 25
  width_m: 12
  beams: 2
  pavement_m: 0.09
  barrier_width_m: 0.5
  barrier_load_kn_m: 5

bearings:                        # as in the paper: rigid, and holding the beams against twist
  per_beam_end: 2
  stiffness_kn_mm: 1e6
  anchored: true

# The paper does not state the covers, the aggregate or the strength at release.
# These are our reading of what its designs assume; a new project's defaults are stricter.
site:
  exposure: IIb
  transport_km: 50
  life_years: 50
  cover_mm: {beam: 20, slab: 25}
materials: {aggregate_mm: 16}
construction: {release_strength_ratio: 1}
analysis: {vehicle: single_load}  # the 600 kN vehicle as one load, as published
practice:                       # the paper sleeves whole layers, and chooses each group of bars by itself
  switched_off:
    - detailing.debonding
    - detailing.shared_spacing
    - detailing.zone_steps
    - detailing.few_diameters
    - detailing.bend_fit
    - detailing.slab_bar_size
overrides: {least_slab_fck: 25}   # the paper uses HA-25 in exposure IIb, where EHE-08 asks for HA-30

# No `prices`: the defaults are the paper's.

search:
  seed: 1
  limits:                       # the paper's ranges
    beam_depth_m: {min: 0.50, max: span/17}
    bottom_width_m: {min: 0.50, max: 2.00}
    bottom_thickness_m: {min: 0.15, max: 0.50}
    web_thickness_m: {min: 0.10, max: 0.50}
    top_flange_width_m: {min: 0.15, max: 1.00}
    top_flange_thickness_m: {min: 0.10, max: 0.50}
    slab_thickness_m: {min: 0.12, max: 0.47}
    beam_spacing_m: {min: 3.96, max: 6.96}
    beam_fck_mpa: [35, 40, 45, 50]
    slab_fck_mpa: [25, 30, 35, 40]
    bottom_strands: {max: 98}
    top_strands: {max: 10}

# The best published design (Table 5), which `check` verifies. Its sleeves and bars are left to be sized.
design:
  beam_depth_m: 1.34
  bottom_width_m: 1.10
  bottom_thickness_m: 0.15
  web_thickness_m: 0.10
  top_flange_width_m: 0.23
  top_flange_thickness_m: 0.10  # as printed; we suspect a misprint
  slab_thickness_m: 0.19
  beam_spacing_m: 5.62
  beam_fck_mpa: 35
  slab_fck_mpa: 25
  bottom_strands: 38
  top_strands: 2
