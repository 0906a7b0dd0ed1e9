id: nylon
name: {en: Nylon, ru: Нейлон}
similar_to: [polyamide, PA6, PA66, капрон, капролон, полиамид]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication. Nylon swells in water and damp air, so the clearance must allow for it.
  ru: Граничная смазка. Нейлон набухает в воде и во влажном воздухе, и зазор должен это учитывать.
properties:
  allowable_pressure: 1000 psi
  allowable_speed: 1000 ft/min
  allowable_pv: 3000 psi*ft/min
  allowable_temperature: 93 degC
