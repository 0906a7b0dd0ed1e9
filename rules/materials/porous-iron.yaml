id: porous-iron
name: {en: Porous iron, ru: Пористое железо}
similar_to: [sintered iron, спечённое железо, железографит]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication.
  ru: Граничная смазка.
properties:
  allowable_pressure: 8000 psi
  allowable_speed: 800 ft/min
  allowable_pv: 50000 psi*ft/min
  allowable_temperature: 66 degC
