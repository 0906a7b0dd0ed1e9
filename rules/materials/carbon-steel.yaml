id: carbon-steel
name: {en: "Plain carbon steel", ru: "Углеродистая сталь"}
kind: disc
source:
  en: "Incropera's table A.1 and like tables, read in public copies, not in the book."
  ru: "Таблица A.1 из книги Incropera и подобные ей; взято из открытых копий, а не из самой книги."
conditions: {en: Near room temperature., ru: Вблизи комнатной температуры.}
properties:
  conductivity: 60.5 W/(m*K)
  density: 7854 kg/m^3
  specific_heat: 434 J/(kg*K)
