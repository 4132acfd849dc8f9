# Paso superior de dos vanos con dos vigas artesa de catálogo. El puente y los moldes son inventados:
# sustituya los datos por los suyos.
# (An invented two-span overpass with catalogue beams. For documents in English set `language: en`.)
#
#   ubeam-report run CARPETA      optimiza, comprueba y escribe los documentos
#
# Solo son obligatorios `codes`, `deck.span_m` y `deck.width_m`. La unidad va en el nombre de cada clave.
# Todas las claves están en docs/project-file.md.
format: 1

project:
  name: Paso superior del p. k. 12+400
  client: Administración de ejemplo
  reference: "26-017"
  revision: A
  language: es                  # es | en
  # date: 21/12/2026            # si falta, la de hoy
  # firm: Su empresa
  # logo: logo.png              # PNG, JPEG o SVG, en esta carpeta

codes:
  concrete: Código Estructural  # EHE-08 | EN 1992-2
  actions: IAP-11               # IAP-98 | EN 1991-2

deck:
  span_m: 27                    # luz entre apoyos, de 10 a 50 m
  width_m: 9.7                  # ancho total, de 5 a 30 m
  beams: 2                      # de 1 a 10
  crossing_gon: 85              # ángulo de cruce; 100 es un tablero recto. O bien skew_deg: 13.5
  spans: 2                      # vanos isostáticos iguales; multiplica las mediciones
  overhang_m: 0.6               # culata
  pavement_m: 0.08
  barrier_width_m: 0.6          # o {left: 0.6, right: 0.5}
  barrier_load_kn_m: 7.5
  barrier_impact: A             # clase de impacto, o las fuerzas que declare el fabricante del pretil
  # footway_width_m: {left: 1.5, right: 0}
  # kerb_height_m: 0.16

bearings:
  per_beam_end: 2               # 1 o 2 neoprenos por extremo de viga; el programa los dimensiona

mould: artesa                   # familia de ejemplo. La de su prefabricador va en un archivo: docs/moulds.md

site:
  exposure: {beam: XC4, slab: XC4}  # con sales fundentes, XD1 o XD3
  transport_km: 80
  # depth_price_per_cm: 250     # lo que cuesta en los accesos cada centímetro de canto

prices: {defaults: es-2026}     # o un archivo: precios.xlsx, .csv, .bc3; véase docs/tables.md

budget:
  overheads_percent: 13         # gastos generales
  profit_percent: 6             # beneficio industrial
  vat_percent: 21               # IVA

search:
  seed: 1
  limits:                       # un intervalo, un valor o una lista
    beam_depth_m: {max: 1.60}   # por gálibo: luz/17
    slab_thickness_m: 0.25
    top_strands: {max: 16}

# Para comparar con un tablero ejecutado:
# as_built:
#   name: Proyecto original
#   quantities: mediciones.xlsx
