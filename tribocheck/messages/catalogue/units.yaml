missing:
  en: The unit is missing. This is {kind}; write the unit after the number, for example {unit}.
  ru: Не указана единица. Здесь нужна величина «{kind}»; напишите единицу после числа, например {unit}.
not_wanted:
  en: This is a plain number, but “{unit}” follows it. Remove the unit.
  ru: Это безразмерное число, но за ним стоит «{unit}». Уберите единицу.
unknown:
  en: “{unit}” is not a known unit of {kind}. Use {example}, for example.
  ru: «{unit}» не является известной единицей величины «{kind}». Используйте, например, {example}.
wrong_kind:
  en: “{unit}” measures {found}, but {kind} is needed. Use {example}, for example.
  ru: В «{unit}» измеряется {found}, а здесь нужна величина «{kind}». Используйте, например, {example}.
ambiguous:
  en: "“{unit}” is ambiguous. Write one of these: {readings}."
  ru: "Запись «{unit}» неоднозначна. Напишите одно из: {readings}."
per_second:
  en: “{unit}” is ambiguous, as it can count radians or revolutions. Write rad/s, rev/s or rpm.
  ru: Запись «{unit}» неоднозначна — это могут быть радианы или обороты. Напишите рад/с, об/с или об/мин.
mass_for_force:
  en: “{unit}” has a unit of mass where a force is needed. If you mean its weight, write {force}.
  ru: В «{unit}» стоит единица массы, а нужна единица силы. Если имеется в виду вес, напишите {force}.
millipascal:
  en: “{unit}” with a small m is in millipascals. For megapascals write MPa; for a pressure that small, Pa.
  ru: «{unit}» со строчной «м» означает миллипаскали. Мегапаскали пишутся МПа; столь малое давление задайте в Па.
comma:
  en: “{number}” is ambiguous, as the comma can mark thousands or decimals. Write {whole} or {decimal}.
  ru: Запись «{number}» неоднозначна — запятая может отделять тысячи или дробную часть. Напишите {whole} или {decimal}.
point:
  en: “{number}” is ambiguous in a table with decimal commas. Write {whole}, or use the comma.
  ru: Запись «{number}» неоднозначна в таблице с десятичной запятой. Напишите {whole} или поставьте запятую.
grouping:
  en: The digits of “{number}” are not grouped in threes. Write the number without separators of thousands.
  ru: Цифры в «{number}» не разбиты на группы по три. Напишите число без разделителей тысяч.
fraction:
  en: “{number}” is not a proper fraction. Write it like 1 1/2, or as a decimal.
  ru: «{number}» не является правильной дробью. Напишите её как 1 1/2 или десятичной дробью.
no_number:
  en: “{text}” is not one finite number. Write a single number, and after it the unit if there is one.
  ru: Запись «{text}» не читается как число. Нужно одно число, а после него единица, если она есть.
too_long:
  en: The value is longer than {limit} characters. Write one number and its unit.
  ru: Значение длиннее {limit} знаков. Напишите одно число и его единицу.
not_a_quantity:
  en: One value is needed here. Write a number and its unit, like 12.5 mm; in Python, a Quantity also serves.
  ru: Здесь нужно одно значение. Напишите число и единицу, например 12,5 мм; в Python подходит и Quantity.
other_scale:
  en: This is read on the scale {scale}, and “{unit}” cannot be converted to it. Give it in {scale}.
  ru: Эта величина задаётся по шкале {scale}, и «{unit}» в неё не пересчитывается. Задайте её в {scale}.
