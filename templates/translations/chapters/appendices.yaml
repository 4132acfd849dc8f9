# The words of chapters/appendices.html.j2.
inputs.intro:
  en: "The code values are in chapter 2, and the design in the chapters on geometry, prestress and reinforcement. Program: ubeam-report {version}. SHA-256 of the resolved input, prices included:"
  es: "Los valores normativos figuran en el capítulo 2, y la solución en los capítulos de geometría, pretensado y armado. Programa: ubeam-report {version}. SHA-256 de los datos completos, precios incluidos:"
inputs.diameter_factors: {en: "Factors on the price of bars, by diameter:", es: "Coeficientes sobre el precio de las barras, por diámetro:"}
caption.all_checks: {en: "Each check at its governing place.", es: "Cada comprobación en su sección pésima."}
caption.inputs: {en: "Inputs, in the units that their keys name. ○ Default value.", es: "Datos, en las unidades que indica su clave. ○ Valor por defecto."}
caption.prices: {en: "Unit prices.", es: "Precios unitarios."}
