set_aside: {en: "Rows that are not designs, and have no verdict: {count}", ru: "Строк, которые не являются вариантами и не проверены: {count}"}
aside: {en: "Row {row}, “{start}”: {why}", ru: "Строка {row}, «{start}»: {why}"}
no_input:
  en: Not checked. The row gives no input, like a subheading or a note. If it is a design, fill in at least one.
  ru: Не проверено. В строке нет исходных данных, как в подзаголовке или примечании. Если это вариант, задайте хотя бы одну величину.
remark:
  en: Not checked. The row is a note or a signature. If it is a design, rename it and give its inputs as numbers.
  ru: Не проверено. Это примечание или подпись. Если это вариант, переименуйте его и задайте величины числами.
total:
  en: Not checked. The row sums up other rows. If it is a design, rename it, type its values and clear this message.
  ru: Не проверено. Это итог по другим строкам. Если это вариант, переименуйте его, введите значения числами и удалите это сообщение.
numbering:
  en: Not checked. The row numbers the columns. If it is a design, write a unit after one of its values.
  ru: Не проверено. Это номера столбцов. Если это вариант, допишите единицу к одному из значений.
header: {en: "Not checked. The row is a header, and holds for the rows below.", ru: "Не проверено. Это заголовок, он действует на строки ниже."}
units: {en: "Not checked. The row gives the units of the rows below.", ru: "Не проверено. Это единицы для строк ниже."}
other_table:
  en: Not checked. The row belongs to another table. If it is a design, repeat the designs' header above it.
  ru: Не проверено. Строка относится к другой таблице. Если это вариант, повторите над ним заголовок таблицы вариантов.
doubtful:
  en: This may be a total or a note, and not a design. If it is a design, give it a name of its own and fill in its cells; if not, remove it, or name it “Total” and leave only sums in it.
  ru: Возможно, это итог или примечание, а не вариант. Если это вариант, дайте ему имя и заполните ячейки; если нет — удалите строку или назовите её «Итого» и оставьте в ней только суммы.
unit_beside:
  en: The row's column of units shows “{shown}”, but the figure would be read in {used}. Write the right unit after the figure, or correct that column.
  ru: В столбце единиц указано «{shown}», а число было бы прочитано в {used}. Допишите верную единицу после числа или исправьте тот столбец.
not_as_listed:
  en: "For {name} {word} the catalogue has {value}, so this row may mean another part. Correct one of them, or give the part's own figures in place of {name}. If the column is of something else, start its header with #."
  ru: "Для {name} {word} в каталоге указано {value}: возможно, в строке другая деталь. Исправьте одно из двух или задайте данные детали вместо {name}. Если столбец о другом, начните его заголовок с #."
stated_value:
  en: Row {row} (“{text}”) seems to state {names}, which is read only from a column. Give it in this row, or put the same value in the base case.
  ru: В строке {row} («{text}»), похоже, задано {names}, но значения читаются только из столбцов. Укажите его в этой строке или задайте такое же в базовом задании.
stated_unit:
  en: Row {row} (“{text}”) seems to state another unit for {names} than the header does. Repeat the header there with the right unit, or reword that row.
  ru: В строке {row} («{text}») для {names}, похоже, указана не та единица, что в заголовке. Повторите там заголовок с верной единицей или измените текст строки.
