id: adamowicz-disc
name: {en: "Disc of Adamowicz (2015)", ru: "Диск из работы Adamowicz (2015)"}
kind: disc
source:
  en: "Adamowicz, J. Theor. Appl. Mech. 53(2), 2015, as restated in MathWorks' disc brake example."
  ru: "Adamowicz, J. Theor. Appl. Mech. 53(2), 2015, в изложении примера MathWorks для дискового тормоза."
conditions: {en: Near room temperature., ru: Вблизи комнатной температуры.}
properties:
  conductivity: 51 W/(m*K)
  density: 7100 kg/m^3
  specific_heat: 499 J/(kg*K)
