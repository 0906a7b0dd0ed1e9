id: "ЦАМ9-1,5Л-bimetal"
name: {en: "Zinc alloy TsAM9-1.5L, bimetal", ru: "Цинковый сплав ЦАМ9-1,5Л, биметалл"}
kind: bearing
source:
  en: "mvk-k.ru, zinc alloys, table 96; not read in the standard."
  ru: "mvk-k.ru, цинковые сплавы, табл. 96; со стандартом не сверено."
aliases: [TsAM9-1.5L-bimetal]
caution:
  en: The limits rest on one supplier's page, and no [pv] was found. Confirm them in the standard.
  ru: Пределы взяты с одной страницы поставщика, а [pv] не найдено. Сверьте их со стандартом.
properties:
  allowable_pressure: 19.6 MPa
  allowable_speed: 10 m/s
  allowable_temperature: 100 degC
