id: porous-bronze
name: {en: Porous bronze, ru: Пористая бронза}
similar_to: [sintered bronze, oil-impregnated bronze, Oilite, SAE 841, спечённая бронза, бронзографит]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication.
  ru: Граничная смазка.
properties:
  allowable_pressure: 4500 psi
  allowable_speed: 1500 ft/min
  allowable_pv: 50000 psi*ft/min
  allowable_temperature: 66 degC
