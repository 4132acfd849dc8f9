# The title of each check of checks/torsion.py, and the note under its heading in the report.
check.torsion.struts: {en: "Torsion struts", es: "Bielas de torsión"}
note.torsion.struts:
  en: "The greatest torque of either sense. The permanent torque is factored only where it adds to the traffic's, $T_Q$."
  es: "El torsor máximo en cualquiera de los dos sentidos. El torsor permanente solo se mayora si se suma al de sobrecarga, $T_Q$."
check.torsion.interaction: {en: "Struts under shear and torsion", es: "Interacción de cortante y torsión"}
note.torsion.interaction:
  en: "The shear and torque that give a web its greatest flow. $T_max$ and $V_max$ crush the struts when each acts alone."
  es: "El cortante y el torsor que dan el flujo máximo en un alma. $T_max$ y $V_max$ agotan las bielas cuando actúan por separado."
checks.torsion:
  en: "The closed cell carries the torque as a flow around its walls. In the webs it shares the struts of shear; the slab and the bottom flange keep the flattest strut that does not crush. Demands on one group of bars add."
  es: "La sección cerrada resiste el torsor como un flujo en sus paredes. En las almas comparte las bielas del cortante; la losa y el ala inferior conservan la biela más tendida que no se agota. Las armaduras necesarias en un mismo grupo se suman."
