id: adamowicz-pad
name: {en: "Pad of Adamowicz (2015)", ru: "Накладка из работы Adamowicz (2015)"}
kind: lining
source:
  en: "Adamowicz, J. Theor. Appl. Mech. 53(2), 2015, as restated in MathWorks' disc brake example."
  ru: "Adamowicz, J. Theor. Appl. Mech. 53(2), 2015, в изложении примера MathWorks для дискового тормоза."
conditions: {en: Near room temperature., ru: Вблизи комнатной температуры.}
properties:
  lining_conductivity: 34.3 W/(m*K)
  lining_density: 4700 kg/m^3
  lining_specific_heat: 500 J/(kg*K)
