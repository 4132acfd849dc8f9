# Paso superior muy esviado, con aceras y un solo neopreno bajo cada extremo de viga. El puente es inventado.
# (An invented, strongly skewed overpass with footways, on one bearing a beam end.)
#
#   ubeam-report run CARPETA      optimiza, comprueba y escribe los documentos
#
# Todas las claves están en docs/project-file.md.
format: 1

project:
  name: Paso superior esviado del p. k. 31+150
  client: Administración de ejemplo
  reference: "26-023"
  revision: A
  language: es

codes: {concrete: Código Estructural, actions: IAP-11}

deck:
  span_m: 24
  width_m: 11.2
  beams: 3
  skew_deg: 30                  # positivo si el borde derecho queda más adelante
  overhang_m: 0.65
  diaphragm_m: 0.5
  pavement_m: 0.08
  barrier_width_m: 0.4
  barrier_load_kn_m: 6
  barrier_position: kerb        # el pretil separa la calzada de la acera
  barrier_impact: A
  footway_width_m: 1.2

bearings:
  per_beam_end: 1               # las vigas se apean hasta que endurece la losa

mould: artesa
site: {exposure: XC4, transport_km: 60}

prices: {defaults: es-2026}

search:
  seed: 1
  limits:
    beam_depth_m: {max: 1.60}
    top_strands: {max: 16}
