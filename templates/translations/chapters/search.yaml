# The words of chapters/search.html.j2.
optimum.effort:
  en: "With seed {seed} it verified {evaluations} designs, and stopped after generation {generations}."
  es: "Con la semilla {seed} comprobó {evaluations} soluciones y se detuvo tras la generación {generations}."
optimum.repeated:
  en: "The shell model found greater demands than the design model, so the search went on with both."
  es: "El modelo de láminas dio solicitaciones mayores que el de cálculo, y la búsqueda continuó con ambos."
optimum.local:
  en: "The result is a local optimum: none of the {count} designs that differ from it by one or two steps in one or two variables both passes and is better. No search of this kind proves a global optimum."
  es: "El resultado es un óptimo local: ninguna de las {count} soluciones que difieren de él en uno o dos pasos de una o dos variables cumple y es mejor. Ninguna búsqueda de este tipo demuestra un óptimo global."
optimum.exhaustive:
  en: "The result is the best design within the limits. They leave so few that every other one was tried: each fails or is no better, with the design model alone or with both models."
  es: "El resultado es la mejor solución dentro de los límites. Estos dejan tan pocas que se han probado todas las demás: cada una incumple o no es mejor, ya con el modelo de cálculo, ya con ambos modelos."
optimum.on_own_pads:
  en: "All were compared at the stiffness and the price of the result's bearing pads."
  es: "Todas se han comparado con la rigidez y el precio de los apoyos del resultado."
optimum.family:
  en: "The beam was chosen among the sizes {sizes} of the family of moulds. With their thickenings, the number of sections is {count}."
  es: "La viga se ha elegido entre los tamaños {sizes} de la familia de moldes. Con sus regruesos, el número de secciones es {count}."
optimum.longest_sleeve: {en: "Longest sleeve, in twentieths of the span", es: "Funda más larga, en veinteavos de la luz"}
optimum.not_verified:
  en: "The result is the best design found. It has not been verified to be a local optimum."
  es: "El resultado es la mejor solución encontrada. No se ha verificado que sea un óptimo local."
optimum.infeasible:
  en: "No design that passes every check was found within the limits. The one in this report came closest; it is not an optimum and must not be built."
  es: "No se ha hallado dentro de los límites ninguna solución que cumpla todas las comprobaciones. La de este anejo es la más próxima; no es un óptimo y no debe construirse."
optimum.least: {en: "Least", es: "Mínimo"}
optimum.greatest: {en: "Greatest", es: "Máximo"}
optimum.chosen: {en: "Result", es: "Resultado"}
optimum.side: {en: "Limit", es: "Límite"}
optimum.relaxed: {en: "One step more", es: "Un paso más"}
optimum.saving: {en: "Would save", es: "Ahorraría"}
optimum.no_step: {en: "none available", es: "no disponible"}
optimum.nothing: {en: "nothing", es: "nada"}
optimum.bounded:
  en: "The checks under load that leave it least room are: {checks}."
  es: "Las comprobaciones bajo carga que le dejan menos margen son: {checks}."
optimum.limits:
  en: "The result sits on the limits below. Each was relaxed by one step, alone, and the neighbourhood searched again."
  es: "El resultado alcanza los límites siguientes. Cada uno se ha ampliado un paso, por separado, y se ha buscado de nuevo en su entorno."
optimum.limits_infeasible:
  en: "The closest design sits on the limits below. Widening them may give one that passes."
  es: "La solución más próxima alcanza los límites siguientes. Ampliarlos puede dar una que cumpla."
optimum.no_limits: {en: "The result sits on none of these limits.", es: "El resultado no alcanza ninguno de estos límites."}
caption.ranges: {en: "Ranges of the search.", es: "Intervalos de la búsqueda."}
caption.limits: {en: "Limits reached.", es: "Límites alcanzados."}
caption.convergence_repeated:
  en: "Convergence of the search. The best value may rise where the shell model's larger demands come in."
  es: "Convergencia de la búsqueda. El mejor valor puede subir cuando se incorporan las mayores solicitaciones del modelo de láminas."
