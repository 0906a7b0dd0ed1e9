id: woven-cotton
name: {en: "Woven cotton lining", ru: "Тканая хлопковая накладка"}
kind: lining
source:
  en: "The Tribology Handbook, tables 7.5 and 8.10, read in scanned pages."
  ru: "The Tribology Handbook, табл. 7.5 и 8.10; взято из сканов страниц."
properties:
  allowable_temperature: 100 degC
  allowable_peak_temperature: 150 degC
