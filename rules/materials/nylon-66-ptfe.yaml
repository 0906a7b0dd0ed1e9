id: nylon-66-ptfe
name: {en: "Nylon 66 with 15 % PTFE", ru: "Полиамид 66 с 15 % ПТФЭ"}
kind: bearing
source:
  en: "Shigley's Mechanical Engineering Design, 10th ed., table 12-8, read in public transcriptions that appear to share one origin, not in the book."
  ru: "Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-8; взято из открытых публикаций, по-видимому восходящих к одной, а не из самой книги."
properties:
  wear_factor: 13e-10 in^3*min/(lbf*ft*h)
  allowable_pv: 7000 psi*ft/min
