serving: {en: "The page is at {address} (Ctrl-C stops it).", ru: "Страница открыта по адресу {address} (остановка — Ctrl-C)."}
port_taken: {en: "Port {port} cannot be used ({reason}). Choose another with --port.", ru: "Порт {port} недоступен ({reason}). Укажите другой в --port."}
other_language: {en: Русский, ru: English}
elements: {en: Elements, ru: Элементы}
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
no_answer: {en: The program does not answer. Start `tribocheck serve` again., ru: Программа не отвечает. Запустите `tribocheck serve` заново.}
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
  en: Nothing was changed. To file, sign or reject, open the whole address that `tribocheck serve` printed when it last started, with its secret.
  ru: Ничего не изменено. Чтобы регистрировать, подписывать и отклонять, откройте полный адрес с секретом, который `tribocheck serve` вывела при последнем запуске.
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
no_number:
  en: The note has no document number. Give one in the form, under “Document”.
  ru: У записки нет номера. Укажите его в форме, в разделе «Реквизиты документа».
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
needs_waiver:
  en: "{ground} It can be approved only with a reason for the waiver, which is signed with it."
  ru: "{ground} Утвердить её можно только с обоснованием отступления, которое входит в подпись."
signed_meanwhile: {en: That is not the next signature. Load the page again., ru: Сейчас очередь другой подписи. Обновите страницу.}
reject_revision: {en: Reject this revision, ru: Отклонить эту редакцию}
about_rejecting:
  en: This cannot be undone. A key is needed only for an approved note; with one, the log names its holder.
  ru: Отменить это нельзя. Ключ нужен только для утверждённой записки; с ключом в журнал заносится его владелец.
rejection_needs_key: {en: The note is approved. Rejecting it needs your own trusted key., ru: "Записка утверждена. Чтобы отклонить её, нужен ваш доверенный ключ."}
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
