id: grey-iron
name: {en: "Grey iron, typical", ru: "Серый чугун, типовые значения"}
kind: disc
source:
  en: "Incropera's table A.1 and like tables, read in public copies, not in the book."
  ru: "Таблица A.1 из книги Incropera и подобные ей; взято из открытых копий, а не из самой книги."
conditions: {en: Near room temperature., ru: Вблизи комнатной температуры.}
properties:
  conductivity: 52 W/(m*K)
  density: 7200 kg/m^3
  specific_heat: 420 J/(kg*K)
