id: phenolic-glass
name: {en: "Phenolic with 25 % glass", ru: "Фенопласт с 25 % стекла"}
kind: bearing
source:
  en: "Shigley's Mechanical Engineering Design, 10th ed., table 12-8, read in public transcriptions that appear to share one origin, not in the book."
  ru: "Shigley's Mechanical Engineering Design, 10-е изд., табл. 12-8; взято из открытых публикаций, по-видимому восходящих к одной, а не из самой книги."
properties:
  wear_factor: 8e-10 in^3*min/(lbf*ft*h)
  allowable_pv: 11500 psi*ft/min
