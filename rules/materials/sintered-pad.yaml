id: sintered-pad
name: {en: "Sintered pad", ru: "Спечённая накладка"}
kind: lining
source:
  en: "The Tribology Handbook, tables 7.5 and 8.10, read in scanned pages."
  ru: "The Tribology Handbook, табл. 7.5 и 8.10; взято из сканов страниц."
properties:
  allowable_temperature: 300 degC
  allowable_peak_temperature: 650 degC
  lining_conductivity: 16 W/(m*K)
  lining_density: 6000 kg/m^3
  lining_specific_heat: 420 J/(kg*K)
