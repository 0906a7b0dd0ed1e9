id: ZSnSb11Cu6
name: {en: Tin babbitt ZSnSb11Cu6, ru: Оловянный баббит ZSnSb11Cu6}
similar_to: [babbitt, баббит]
kind: bearing
source:
  en: A Chinese machine-design handbook's table of bearing materials, read in its public transcription at mechtool.cn, not in the book.
  ru: Таблица подшипниковых материалов из китайского справочника конструктора; взято из открытой публикации на mechtool.cn, а не из самой книги.
conditions:
  en: Oil-fed, under a steady load.
  ru: Подача масла, спокойная нагрузка.
caution:
  en: The limits hold only with a supply of oil and a steady load.
  ru: Пределы действительны только при подаче масла и спокойной нагрузке.
properties:
  allowable_pressure: 25 MPa
  allowable_speed: 80 m/s
  allowable_pv: 20 MPa*m/s
