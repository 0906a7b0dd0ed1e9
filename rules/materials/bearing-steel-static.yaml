id: bearing-steel-static
name: {en: "Hardened bearing steel, static load", ru: "Закалённая подшипниковая сталь, статическая нагрузка"}
aliases: [ISO 76]
kind: contact
source:
  en: The stresses that define the static ratings in ГОСТ 18854-2013, a modified adoption of ISO 76, read in a scan. It states E and ν too.
  ru: Напряжения, определяющие статическую грузоподъёмность по ГОСТ 18854-2013 (модифицированный ISO 76); взято из скана. Там же указаны E и ν.
conditions:
  en: A static load.
  ru: Статическая нагрузка.
caution:
  en: This stress defines a static rating and leaves a small permanent dent. It is no fatigue limit for a turning bearing.
  ru: Это напряжение определяет статическую грузоподъёмность и оставляет малую остаточную вмятину. Оно не является пределом выносливости вращающегося подшипника.
properties:
  allowable_contact_stress: 4200 MPa
  allowable_line_stress: 4000 MPa
  elastic_modulus: 207 GPa
  poisson_ratio: 0.3
