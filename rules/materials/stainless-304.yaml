id: stainless-304
name: {en: "Stainless steel 304", ru: "Нержавеющая сталь 304"}
kind: disc
source:
  en: "Incropera's table A.1 and like tables, read in public copies, not in the book."
  ru: "Таблица A.1 из книги Incropera и подобные ей; взято из открытых копий, а не из самой книги."
conditions: {en: Near room temperature., ru: Вблизи комнатной температуры.}
properties:
  conductivity: 14.9 W/(m*K)
  density: 7900 kg/m^3
  specific_heat: 477 J/(kg*K)
