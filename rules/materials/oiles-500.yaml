id: oiles-500
name: {en: "Oiles 500 SP", ru: "Oiles 500 SP"}
kind: bearing
source:
  en: "Shigley's Mechanical Engineering Design, 10th ed., chapter 12, read in public transcriptions, not in the book."
  ru: "Shigley's Mechanical Engineering Design, 10-е изд., гл. 12; взято из открытых публикаций, а не из самой книги."
properties:
  wear_factor: 0.6e-10 in^3*min/(lbf*ft*h)
  allowable_pv: 46700 psi*ft/min
  allowable_pressure:
    value: 2796 psi
    source: {en: "π/4 of the limit on the peak, 3560 psi", ru: "π/4 от предела наибольшего давления, 3560 psi"}
  allowable_speed: 100 ft/min
  allowable_temperature: 300 degF
