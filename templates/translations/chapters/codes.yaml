# The words of chapters/codes.html.j2.
codes.applied:
  en: "Concrete and steel follow {concrete}; actions and their combinations follow {traffic}. The tables give every code value that the program uses, and the key with which the project can override it."
  es: "El hormigón y el acero se comprueban según {concrete}; las acciones y sus combinaciones siguen {traffic}. Las tablas recogen los valores normativos que emplea el programa y la clave con que el proyecto puede modificarlos."
codes.confirm:
  en: "The program was written from secondary sources, not from the official texts. The signing engineer should confirm the {count} values marked †, the clause numbers cited, and that these codes apply to the project."
  es: "El programa se ha escrito a partir de fuentes secundarias, no de los textos oficiales. El ingeniero que firme debe confirmar los {count} valores marcados con †, los artículos citados y que esta normativa es de aplicación al proyecto."
codes.overridden: {en: "(set by the project; otherwise {default})", es: "(fijado en el proyecto; por defecto, {default})"}
caption.constants: {en: "Values of {code}. † To be confirmed.", es: "Valores de {code}. † Por confirmar."}
