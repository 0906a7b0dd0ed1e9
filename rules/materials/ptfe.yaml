id: ptfe
name: {en: PTFE, ru: ПТФЭ}
aliases: [Teflon]
similar_to: [Teflon, тефлон, фторопласт, фторопласт-4]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication.
  ru: Граничная смазка.
properties:
  allowable_pressure: 500 psi
  allowable_speed: 100 ft/min
  allowable_pv: 1000 psi*ft/min
  allowable_temperature: 260 degC
