id: carbon-silicon-steel
name: {en: "Carbon-silicon steel", ru: "Кремнистая сталь"}
kind: disc
source:
  en: "Incropera's table A.1 and like tables, read in public copies, not in the book."
  ru: "Таблица A.1 из книги Incropera и подобные ей; взято из открытых копий, а не из самой книги."
conditions: {en: Near room temperature., ru: Вблизи комнатной температуры.}
properties:
  conductivity: 51.9 W/(m*K)
  density: 7817 kg/m^3
  specific_heat: 446 J/(kg*K)
