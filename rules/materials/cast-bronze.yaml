id: cast-bronze
name: {en: Cast bronze, ru: Литая бронза}
similar_to: [bronze, C93200, SAE 660, бронза]
kind: bearing
source:
  en: Shigley's Mechanical Engineering Design, 10th ed., table 12-7, read in a public transcription, not in the book.
  ru: Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-7; взято из открытой публикации, а не из самой книги.
conditions:
  en: Boundary lubrication. These are figures for the class; the maker of a given alloy may allow less.
  ru: Граничная смазка. Значения относятся ко всей группе; изготовитель конкретного сплава может допускать меньше.
properties:
  allowable_pressure: 4500 psi
  allowable_speed: 1500 ft/min
  allowable_pv: 50000 psi*ft/min
  allowable_temperature: 163 degC
