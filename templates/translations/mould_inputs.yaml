# The names of the keys of a family of moulds, in the report's listing of the input.
input.mould.family: {en: "Family of moulds", es: "Familia de moldes"}
input.mould.web_thickenings_m: {en: "Thickenings of the webs", es: "Regruesos de las almas"}
input.mould.floor_thickenings_m: {en: "Thickenings of the floor", es: "Regruesos del ala inferior"}
input.mould.flange_thickenings_m: {en: "Thickenings of the top flanges", es: "Regruesos de las alas superiores"}
input.mould.greatest_length_m: {en: "Greatest length of a beam", es: "Longitud máxima de la viga"}
input.mould.greatest_weight_kn: {en: "Greatest weight of a beam", es: "Peso máximo de la viga"}
input.mould.greatest_bed_force_kn: {en: "Greatest force on the bed", es: "Capacidad de la bancada"}
input.mould.price_per_m: {en: "Price of the mould per metre of beam", es: "Precio del molde por metro de viga"}
input.search.limits.size: {en: "Sizes of the family", es: "Tamaños de la familia"}
