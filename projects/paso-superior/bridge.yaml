# Paso superior de dos vanos con dos vigas artesa. El puente es inventado: sustituya los datos por los suyos.
# (An invented two-span overpass. For documents in English set `language: en`.)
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
  span_m: 28                    # luz entre apoyos, de 12 a 45 m
  width_m: 11                   # ancho total, de 7 a 24 m
  beams: 2                      # de 2 a 6
  spans: 2                      # vanos isostáticos iguales; multiplica las mediciones
  pavement_m: 0.08
  barrier_width_m: 0.6          # o {left: 0.6, right: 0.5}
  barrier_load_kn_m: 7.5
  # footway_width_m: {left: 1.5, right: 0}

site:
  exposure: {beam: XC4, slab: XC4}  # con sales fundentes, XD1 o XD3
  transport_km: 80

# Sin `prices` se usan los precios publicados de 2014, y los documentos lo advierten.
# prices: precios.xlsx          # o .csv, .bc3, .yaml; o bien aquí mismo:
# prices:
#   date: diciembre de 2026
#   items: {slab_formwork: 42, slab_steel: 1.55}

budget:
  overheads_percent: 13         # gastos generales
  profit_percent: 6             # beneficio industrial
  vat_percent: 21               # IVA

search:
  seed: 1
  limits:                       # un intervalo, un valor o una lista; así se expresan los moldes disponibles
    beam_depth_m: {max: 2.00}   # por gálibo
    # bottom_width_m: [1.60, 2.00]

# Para comparar con un tablero ejecutado:
# as_built:
#   name: Proyecto original
#   quantities: mediciones.xlsx
