id: ZCuAl10Fe3
name: {en: Aluminium bronze ZCuAl10Fe3, ru: Алюминиевая бронза ZCuAl10Fe3}
similar_to: [БрА9Ж3Л]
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
  allowable_pressure: 30 MPa
  allowable_speed: 8 m/s
  allowable_pv: 12 MPa*m/s
