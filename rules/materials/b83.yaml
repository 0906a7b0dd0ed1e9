id: Б83
name: {en: "Tin babbitt B83", ru: "Оловянный баббит Б83"}
kind: bearing
source:
  en: "aloro.net/grades/su/gr-b83, citing GOST 1320-74; not read in the standard. The page gives 15 MPa, and the standard may give 10 to 15, so 10 is taken."
  ru: "aloro.net/grades/su/gr-b83 со ссылкой на ГОСТ 1320-74; со стандартом не сверено. На странице указано 15 МПа, в стандарте может быть 10–15, поэтому принято 10."
aliases: [B83]
caution:
  en: The limits rest on one supplier's page, and no [pv] was found. Confirm them in the standard.
  ru: Пределы взяты с одной страницы поставщика, а [pv] не найдено. Сверьте их со стандартом.
properties:
  allowable_pressure: 10 MPa
  allowable_speed: 50 m/s
  allowable_temperature: 70 degC
