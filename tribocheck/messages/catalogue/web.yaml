serving: {en: "The page is at {address} (Ctrl-C stops it).", ru: "Страница открыта по адресу {address} (остановка — Ctrl-C)."}
port_taken: {en: "Port {port} cannot be used ({reason}). Choose another with --port.", ru: "Порт {port} недоступен ({reason}). Укажите другой в --port."}
other_language: {en: Русский, ru: English}
elements: {en: Cases and elements, ru: Задания и элементы}
archive: {en: Archive, ru: Архив}
open: {en: Open a case or a note…, ru: Открыть задание или записку…}
pick: {en: "What do you want to check?", ru: "Что нужно проверить?"}
problem: {en: That could not be done, ru: Не удалось выполнить}
illustrative: {en: "The numbers are illustrative. Type your own, each with its unit.", ru: "Числа приведены для примера. Введите свои, каждое с единицей."}
opened: {en: "Opened {name}.", ru: "Открыт файл {name}."}
recomputed:
  en: These are the note's inputs. The result beside them is by today's rules.
  ru: Это исходные данные записки. Результат рядом получен по действующим правилам.
basis: {en: Basis, ru: Метод проверки}
units: {en: Units in the note, ru: Единицы в записке}
units_si: {en: "mm, kN, MPa", ru: "мм, кН, МПа"}
units_inch: {en: "in, lbf, psi", ru: "дюйм, lbf, psi"}
units_kgf: {en: "mm, kgf, kgf/cm²", ru: "мм, кгс, кгс/см²"}
no_material: {en: "none: I give the limits", ru: "нет: пределы задаю сам"}
by_default: {en: "default: {value}", ru: "по умолч.: {value}"}
for_example: {en: "for example {value}", ru: "например {value}"}
given_as: {en: Given as, ru: Задано как}
radius: {en: radius, ru: радиус}
diameter: {en: diameter, ru: диаметр}
size: {en: Size, ru: Подбор}
size_hint: {en: Find the range of this input that passes, ru: "Найти диапазон, в котором условия выполняются"}
use: {en: "Use {value}", ru: "Взять {value}"}
more_inputs: {en: More inputs and limits, ru: Дополнительные данные и пределы}
about_load_cases:
  en: Each row changes one input in one load case. Only the cases listed here are checked, so list the unchanged one too.
  ru: Каждая строка меняет одну величину в одном случае. Проверяются только перечисленные случаи, поэтому внесите и основной.
no_change: {en: no change, ru: без изменений}
add_row: {en: Add a row, ru: Добавить строку}
remove: {en: Remove the row, ru: Удалить строку}
incomplete_override: {en: "Name the load case and the input, or remove the row.", ru: Укажите расчётный случай и величину или удалите строку.}
about_document: {en: Document, ru: Реквизиты документа}
document_number: {en: Number, ru: Номер}
document_revision: {en: Revision, ru: Редакция}
document_project: {en: Project, ru: Проект}
document_organisation: {en: Organisation, ru: Организация}
document_author: {en: Author, ru: Разработал}
document_checker: {en: Checker, ru: Проверил}
document_approver: {en: Approver, ru: Утвердил}
document_date: {en: Date, ru: Дата}
download_note: {en: Download the PDF, ru: Скачать PDF}
download_word: {en: Download for Word, ru: Скачать для Word}
download_case: {en: Download the case, ru: Скачать задание}
working: {en: Working…, ru: Идёт расчёт…}
no_answer: {en: The program does not answer. Start it again., ru: Программа не отвечает. Запустите её заново.}
correct_first: {en: There is no result until the marked fields are corrected., ru: "Результата нет, пока не исправлены отмеченные поля."}
any: {en: any, ru: все}
filter: {en: Filter, ru: Отобрать}
shown: {en: "Shown: {shown} of {count}.", ru: "Показано: {shown} из {count}."}
open_pdf: {en: Open the PDF, ru: Открыть PDF}
open_in_form: {en: Open its inputs in the form, ru: Открыть данные в форме}
history: {en: History, ru: История}
revisions: {en: Revisions, ru: Редакции}
require: {en: Checks to require, ru: Обязательные проверки}
no_secret:
  en: Nothing was read or changed. This needs the whole address, with its secret, that the program showed in its window when it last started.
  ru: Ничего не прочитано и не изменено. Для этого нужен полный адрес с секретом, который программа показала в своём окне при последнем запуске.
approval: {en: Approval, ru: Согласование}
awaits_prepared: {en: Awaiting the author's signature, ru: Ждут подписи разработчика}
awaits_checked: {en: Awaiting checking, ru: Ждут проверки}
awaits_approved: {en: Awaiting approval, ru: Ждут утверждения}
none_waiting: {en: None., ru: Таких нет.}
file_note: {en: File the note, ru: Сдать в архив}
file_upload: {en: "A note to file, as PDF", ru: Записка для архива в PDF}
accept_other_rules: {en: "Take it even if its rules are not the installed ones, and log that", ru: "Принять, даже если её правила отличаются от установленных, с записью в журнале"}
filed: {en: "Filed {name} ({verdict}, {status}).", ru: "Записка {name} принята в архив ({verdict}, статус «{status}»)."}
already_filed: {en: "Already filed: {name} ({verdict}, {status}).", ru: "Уже в архиве: {name} ({verdict}, статус «{status}»)."}
now: {en: "{name} ({verdict}) is now {status}.", ru: "Записка {name} ({verdict}) получила статус «{status}»."}
review: {en: Read and sign, ru: Прочитать и подписать}
the_note: {en: The note, ru: Записка}
changes_since: {en: "Changes since revision {revision} ({status})", ru: "Отличия от редакции {revision} ({status})"}
before: {en: Before, ru: Было}
after: {en: Now, ru: Стало}
no_changes: {en: The inputs and the result read the same., ru: Исходные данные и результат выглядят так же.}
cannot_compare: {en: "The two cannot be compared: {problem}", ru: "Сравнить не удалось: {problem}"}
rule_files_differ: {en: "Rule and material files that differ: {names}.", ru: "Отличаются файлы правил и материалов: {names}."}
case_lines: {en: The changed lines of the case, ru: Изменённые строки задания}
first_revision: {en: No revision was filed before this one., ru: Более ранних редакций в архиве нет.}
signature_prepared: {en: The author's signature, ru: Подпись разработчика}
signature_checked: {en: The checker's signature, ru: Подпись проверяющего}
signature_approved: {en: The approver's signature, ru: Подпись утверждающего}
key_file: {en: Your key file (.p12), ru: Файл вашего ключа (.p12)}
no_key: {en: Choose your key file., ru: Выберите файл своего ключа.}
about_key: {en: The key and its password are not stored., ru: Ключ и пароль не сохраняются.}
sign: {en: Sign, ru: Подписать}
waiver: {en: "Reason for a waiver, if any", ru: "Обоснование отступления, если оно есть"}
reject_revision: {en: Reject this revision, ru: Отклонить эту редакцию}
about_rejecting:
  en: This cannot be undone. A key is needed only for an approved note; with one, the log names its holder.
  ru: Отменить это нельзя. Ключ нужен только для утверждённой записки; с ключом в журнал заносится его владелец.
reason: {en: Reason, ru: Причина}
rejected_by: {en: Your name, ru: Ваше имя}
reject: {en: Reject, ru: Отклонить}
impact: {en: Impact of today's rules, ru: Влияние действующих правил}
about_impact: {en: "checks every note in force again, and lists those that move.", ru: "пересчитать все действующие записки и показать те, что меняются."}
choose_table:
  en: "Many designs: drop a spreadsheet here, or choose one. The form fills in what it leaves out."
  ru: "Много вариантов: перетащите сюда таблицу или выберите её. Недостающее берётся из формы."
close_table: {en: Close the table, ru: Закрыть таблицу}
column: {en: Column, ru: Столбец}
read_as: {en: Read as, ru: Прочитан как}
unit: {en: Unit, ru: Единица}
unit_in_cells: {en: in each cell, ru: в каждой ячейке}
passed_through: {en: "not an input: passed through, not used", ru: "не исходные данные: переносится без учёта в расчёте"}
other_sheets: {en: "Other sheets seem to hold designs too. Only this one is checked:", ru: "Похоже, варианты есть и на других листах. Проверяется только этот:"}
header_lower_down: {en: Under a header lower down, ru: Под следующим заголовком}
from_form: {en: "From the form:", ru: "Из формы:"}
empty_cells: {en: An empty cell takes the form's value., ru: Для пустой ячейки значение берётся из формы.}
check_rows: {en: Check the rows, ru: Проверить строки}
tally:
  en: "Pass: {passed}, fail: {failed}, incomplete: {incomplete}, error: {errors}. Rows with warnings: {warned}."
  ru: "Соответствует: {passed}, не соответствует: {failed}, не завершено: {incomplete}, ошибок: {errors}. Строк с предупреждениями: {warned}."
governing: {en: Governing check, ru: Определяющее условие}
download_results: {en: "Download the results as {format}", ru: "Скачать результаты в {format}"}
not_given: {en: not given, ru: не задано}
show_inputs: {en: Show the inputs that would cover it, ru: "Показать данные, нужные для этой проверки"}
about_tolerances:
  en: "Any number may carry a tolerance: 60 ± 0.1 mm, 50 kN ± 10 %, 0.29..0.33, 60 H7. Each check is then judged at its worst."
  ru: "У любого числа может быть допуск: 60 ± 0,1 мм, 50 кН ± 10 %, 0,29..0,33, 60 H7. Тогда каждая проверка ведётся по худшему сочетанию."
load_cases: {en: Load cases and duty cycle, ru: Расчётные случаи и цикл нагружения}
about_shares:
  en: "For a duty cycle, give the load cases a row “{share}” each, such as 30 %. The shares add up to 100 %."
  ru: "Чтобы задать цикл нагружения, добавьте случаям по строке «{share}», например 30 %. Сумма долей — 100 %."
with_secret: {en: "To open and save the cases of this folder, and to sign, use {address}", ru: "Чтобы открывать и сохранять задания этой папки и подписывать, откройте {address}"}
no_folder: {en: There is no such folder. Make it first., ru: Такой папки нет. Сначала создайте её.}
form_too_large: {en: A field of the form is too long. Shorten it., ru: Одно из полей формы слишком длинное. Сократите его.}
no_field:
  en: It has a value that is empty, given twice or spread over several lines. Correct that in the file.
  ru: В нём есть значение, которое пусто, задано дважды или разбито на строки. Исправьте это в файле.
other_elements: {en: Other elements, ru: Другие элементы}
start_mechanism: {en: A mechanism of several parts, ru: Механизм из нескольких деталей}
about_mechanism:
  en: Add its parts, and link an input of one to a value of another, such as a bearing's load to its shaft's reaction.
  ru: Добавьте детали и свяжите данные одной с результатом другой, например нагрузку подшипника с реакцией вала.
no_parts: {en: Add the first part., ru: Добавьте первую деталь.}
new_part: {en: Element to add, ru: Добавляемый элемент}
add_part: {en: Add a part, ru: Добавить деталь}
remove_part: {en: Remove this part, ru: Удалить эту деталь}
part_title: {en: Name of the part, ru: Название детали}
link: {en: Link, ru: Связать}
link_hint: {en: Take this input from another part or a quantity, ru: Взять значение у другой детали или из общей величины}
no_links: {en: No other part and no quantity has a value of this kind., ru: "Ни у других деталей, ни среди общих величин нет значения такого рода."}
quantities: {en: Quantities and formulas, ru: Общие величины и формулы}
about_quantities:
  en: "A quantity is typed once and linked to anywhere. Any value may be a formula that starts with =, such as = power / speed."
  ru: "Общая величина задаётся один раз, и с ней можно связать любое поле. Любое значение может быть формулой после знака =, например = power / speed."
quantity_name: {en: Name in formulas, ru: Имя в формулах}
quantity_label: {en: Label in the note, ru: Название в записке}
add_quantity: {en: Add a quantity, ru: Добавить величину}
unnamed_quantity: {en: "Name each quantity, or remove its row.", ru: Дайте имя каждой величине или удалите её строку.}
your_cases: {en: Your cases, ru: Ваши задания}
no_cases: {en: "None is saved yet in {path}.", ru: "В папке {path} их пока нет."}
in_folder: {en: "In {path}.", ru: "В папке {path}."}
folder_unreadable: {en: "The folder cannot be read ({reason}). See that it is still there.", ru: "Папка не читается ({reason}). Проверьте, на месте ли она."}
no_such_case: {en: The folder holds no such case. Load the list again., ru: В папке нет такого задания. Обновите список.}
file: {en: Name of the file, ru: Имя файла}
save: {en: Save, ru: Сохранить}
saved: {en: "Saved as {name}.", ru: "Сохранено в {name}."}
comments_kept: {en: "The form keeps no comments, so the old file stays as {name}.", ru: "Форма не хранит комментарии, поэтому прежний файл оставлен как {name}."}
name_taken:
  en: Nothing was saved. Another case has this name, or the file was changed since you opened it. Choose another name.
  ru: Ничего не сохранено. Это имя занято другим заданием, или файл изменился после открытия. Выберите другое имя.
signers: {en: Signers, ru: Подписанты}
start_archive: {en: Start an archive, ru: Создать архив}
about_archive:
  en: "An archive keeps notes, their revisions and their signatures. It will be the folder {path}."
  ru: "В архиве хранятся записки, их редакции и подписи. Им станет папка {path}."
archive_started: {en: "The archive is started in {path}. Now make a key for each signer.", ru: "Архив создан в {path}. Теперь создайте ключ каждому подписанту."}
trusted: {en: Those whose signatures the archive takes, ru: Чьи подписи принимает архив}
make_key: {en: Make a key, ru: Создать ключ}
about_making_a_key:
  en: "Each signer makes their own, and the author can neither check nor approve. The key is downloaded, is kept nowhere else, and is valid for {years} years. Keep it private."
  ru: "Каждый подписант создаёт свой ключ; разработчик не может ни проверять, ни утверждать. Ключ скачивается, больше нигде не хранится и действует {years} лет. Храните его в тайне."
signer_name: {en: "Name, as it will stand on the notes", ru: "Имя, как оно будет стоять в записках"}
passwords_differ: {en: The two passwords differ. Type them again., ru: Пароли не совпадают. Введите их заново.}
key_made: {en: "The key is among your downloads, and the archive trusts it.", ru: "Ключ лежит в загрузках, и архив ему доверяет."}
trust: {en: Trust a key made elsewhere, ru: "Доверять ключу, созданному в другом месте"}
certificate_file: {en: "Its certificate (.pem, .cer), or the key (.p12)", ru: "Его сертификат (.pem, .cer) или сам ключ (.p12)"}
trust_it: {en: Trust it, ru: Доверять}
now_trusted: {en: "Now trusted: {names}.", ru: "Внесены в доверенные: {names}."}
withdraw: {en: Withdraw, ru: Отозвать}
confirm_withdrawal: {en: "Withdraw the key of {name}? What it signed before stands.", ru: "Отозвать ключ ({name})? Прежние подписи останутся в силе."}
now_withdrawn: {en: "The key is withdrawn, and can sign no more.", ru: Ключ отозван и больше не может подписывать.}
show_fault: {en: Show the first, ru: Показать первое}
another_part: {en: Another element of the same mechanism, ru: Ещё один элемент того же механизма}
would_not_open: {en: "Nothing was saved, as the file would not open again. Correct this first:", ru: "Ничего не сохранено: такой файл не открылся бы. Сначала исправьте:"}
