id: Б88
name: {en: "Tin babbitt B88", ru: "Оловянный баббит Б88"}
kind: bearing
source:
  en: "aloro.net/grades/su/gr-b88; not read in the standard."
  ru: "aloro.net/grades/su/gr-b88; со стандартом не сверено."
aliases: [B88]
caution:
  en: The limits rest on one supplier's page, and no [pv] was found. Confirm them in the standard.
  ru: Пределы взяты с одной страницы поставщика, а [pv] не найдено. Сверьте их со стандартом.
properties:
  allowable_pressure: 20 MPa
  allowable_speed: 50 m/s
  allowable_temperature: 75 degC
  elastic_modulus: 57 GPa
