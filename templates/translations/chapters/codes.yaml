# The words of chapters/codes.html.j2.
codes.applied:
  en: "Concrete and steel follow {concrete}; actions and their combinations follow {traffic}. The tables give each code value that the verification and the quantities of this design used, and the key with which the project can override it."
  es: "Se aplican dos normas: {concrete}, para el hormigón y el acero, y {traffic}, para las acciones y sus combinaciones. Las tablas recogen los valores normativos empleados en la comprobación y la medición de este diseño, y la clave con que el proyecto puede modificarlos."
codes.confirm:
  en: "Only some of the official texts were at hand when the program was written; the first table says which. The signing engineer should confirm the {count} values marked †, the clauses cited from texts that were not read, and that these codes apply to the project."
  es: "Al escribir el programa solo se dispuso de parte de los textos oficiales; la primera tabla indica cuáles. El ingeniero que firme debe confirmar los {count} valores marcados con †, los artículos citados de textos no consultados y que esta normativa es de aplicación al proyecto."
codes.overridden: {en: "(set by the project; otherwise {default})", es: "(fijado en el proyecto; por defecto, {default})"}
codes.unused: {en: "This design does not use it.", es: "Este diseño no lo emplea."}
caption.constants: {en: "Values of {code}. † To be confirmed.", es: "{code}: valores adoptados. † Por confirmar."}
caption.practice_values: {en: "Values of the rules of practice, which no code sets. † To be confirmed.", es: "Valores de las reglas de buena práctica, que ninguna norma fija. † Por confirmar."}
caption.texts: {en: "The texts behind the clauses cited.", es: "Textos en que se basan los artículos citados."}
codes.code: {en: "Code", es: "Norma"}
codes.read: {en: "Read", es: "Consultado"}
codes.unread: {en: "Not read", es: "No consultado"}
codes.read.Código Estructural:
  en: "Anejo 19 (A19), in a transcription of the BOE of 2021, with table 27.2. The tables of grades and covers, as a public program transcribes them."
  es: "Anejo 19 (A19), en una transcripción del BOE de 2021, con la tabla 27.2. Las tablas de resistencias y recubrimientos, según las transcribe un programa público."
codes.unread.Código Estructural:
  en: "Anejo 21 (A21), on bridges, which may change any value of Anejo 19; the other articles; the corrigendum of 2024."
  es: "Anejo 21 (A21), de puentes, que puede modificar cualquier valor del Anejo 19; el resto del articulado; la corrección de errores de 2024."
codes.read.EN 1992-2:
  en: "EN 1992-1-1:2004, in a transcription with the corrigenda of 2008 and 2010. The recommended values of EN 1992-2 that Italy's national annex names."
  es: "EN 1992-1-1:2004, en una transcripción con las correcciones de 2008 y 2010. Los valores recomendados de EN 1992-2 que cita el anejo nacional italiano."
codes.unread.EN 1992-2:
  en: "EN 1992-2 itself, with its Annexes NN and QQ, which may change any value of EN 1992-1-1; the national annex that applies to the project."
  es: "La propia EN 1992-2, con sus anejos NN y QQ, que puede modificar cualquier valor de EN 1992-1-1; el anejo nacional aplicable al proyecto."
codes.read.EHE-08:
  en: "No official text. Values without † agree with textbooks or public programs."
  es: "Ningún texto oficial. Los valores sin † coinciden con libros de texto o programas públicos."
codes.unread.EHE-08:
  en: "The whole code."
  es: "Toda la instrucción."
codes.read.EN 1991-2:
  en: "No official text. Values without † agree with Italy's national annex, textbooks or public programs."
  es: "Ningún texto oficial. Los valores sin † coinciden con el anejo nacional italiano, libros de texto o programas públicos."
codes.unread.EN 1991-2:
  en: "EN 1991-2, EN 1990 Annex A2, and the parts of EN 1991 on wind and temperature."
  es: "EN 1991-2, el anejo A2 de EN 1990 y las partes de EN 1991 sobre viento y temperatura."
codes.read.IAP-11:
  en: "No official text. Values without † agree with textbooks or public programs."
  es: "Ningún texto oficial. Los valores sin † coinciden con libros de texto o programas públicos."
codes.unread.IAP-11:
  en: "The whole code."
  es: "Toda la instrucción."
codes.read.IAP-98:
  en: "No official text. Values without † agree with textbooks or public programs."
  es: "Ningún texto oficial. Los valores sin † coinciden con libros de texto o programas públicos."
codes.unread.IAP-98:
  en: "The whole code."
  es: "Toda la instrucción."
