id: phenolic
name: {en: Phenolic, ru: Фенопласт}
aliases: [phenolics]
similar_to: [textolite, текстолит]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication.
  ru: Граничная смазка.
properties:
  allowable_pressure: 6000 psi
  allowable_speed: 2500 ft/min
  allowable_pv: 15000 psi*ft/min
  allowable_temperature: 93 degC
