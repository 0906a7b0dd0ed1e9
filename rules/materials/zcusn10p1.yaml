id: ZCuSn10P1
name: {en: Tin bronze ZCuSn10P1, ru: Оловянная бронза ZCuSn10P1}
similar_to: [БрО10Ф1]
kind: bearing
source:
  en: A Chinese machine-design handbook's table of bearing materials, read in its public transcription at mechtool.cn, not in the book.
  ru: Таблица подшипниковых материалов из китайского справочника конструктора; взято из открытой публикации на mechtool.cn, а не из самой книги.
conditions:
  en: Oil-fed.
  ru: Подача масла.
caution:
  en: The limits hold only with a supply of oil.
  ru: Пределы действительны только при подаче масла.
properties:
  allowable_pressure: 15 MPa
  allowable_speed: 10 m/s
  allowable_pv: 15 MPa*m/s
