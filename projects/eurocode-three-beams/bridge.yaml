# A town bridge of three beams with unequal footways, to the Eurocodes, with its own price sheet.
# The bridge, the client and the prices are invented: replace them with your own.
#
#   ubeam-report run FOLDER       optimises, verifies and writes the documents
#
# Every key is in docs/project-file.md.
format: 1

project:
  name: Mill Road bridge (an invented example)
  client: Example town council
  reference: "26-042"
  revision: A

codes: {concrete: EN 1992-2, actions: EN 1991-2}

deck:
  span_m: 24
  width_m: 14
  beams: 3
  pavement_m: 0.08
  barrier_width_m: 0.35
  barrier_load_kn_m: 4
  footway_width_m: {left: 2.8, right: 1.8}    # leaves a carriageway of 8.7 m
  kerb_height_m: 0.15
  services:
    - {offset_m: -5.5, load_kn_m: 1.5}        # a water main under the left footway
  plank_weight_kn_m2: 0.4                     # permanent formwork between the webs
  plank_seat_m: 0.04

site:
  exposure: {beam: XC4, slab: XD1}            # de-icing salt reaches the slab
  transport_km: 120

materials: {strand_diameter_mm: 15.7}

# The codes hold their recommended values. Set those of a National Annex here; docs/codes.md lists them.
# overrides: {alpha_cc: 1.0}

prices: prices.csv                            # see docs/tables.md

budget: {overheads_percent: 10, profit_percent: 5, vat_percent: 20}

search:
  seed: 1
  limits:                                     # a range in steps, or a list
    beam_depth_m: {min: 1.10, max: 1.70, step: 0.10}
    bottom_width_m: [1.90, 2.20]
    top_strands: {max: 16}
    beam_fck_mpa: [40, 45, 50]                # the grades that the price sheet has
    slab_fck_mpa: [30, 35, 40]
