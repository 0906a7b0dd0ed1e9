id: acetal
name: {en: Acetal, ru: Полиацеталь}
aliases: [Delrin]
similar_to: [POM, Delrin, polyoxymethylene, полиформальдегид]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication.
  ru: Граничная смазка.
properties:
  allowable_pressure: 1000 psi
  allowable_speed: 1000 ft/min
  allowable_pv: 3000 psi*ft/min
  allowable_temperature: 82 degC
