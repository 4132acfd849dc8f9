# The words of chapters/verification.html.j2.
caption.camber_table: {en: "Camber at midspan, upwards (mm).", es: "Contraflecha en centro de vano, hacia arriba (mm)."}
