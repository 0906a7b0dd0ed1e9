id: ZCuSn5Pb5Zn5
name: {en: Tin-lead-zinc bronze ZCuSn5Pb5Zn5, ru: Оловянно-цинково-свинцовая бронза ZCuSn5Pb5Zn5}
similar_to: [БрО5Ц5С5]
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
  allowable_pressure: 8 MPa
  allowable_speed: 3 m/s
  allowable_pv: 15 MPa*m/s
