not_a_note:
  en: This is not a PDF note of tribocheck, or it is damaged, or its attachments were removed. Use the file as it was made.
  ru: Это не PDF-записка tribocheck, либо файл повреждён, либо из него удалены вложения. Возьмите исходный файл.
finding_ok: {en: ok, ru: верно}
finding_unproven: {en: not proven, ru: не доказано}
finding_fault: {en: FAULT, ru: НАРУШЕНИЕ}
verified: {en: "The note is intact. Its verdict is {verdict}.", ru: "Записка не изменена. Её результат: {verdict}."}
made_earlier:
  en: "The note was made by an earlier release, {version}, and shows no alteration. Its verdict is {verdict}."
  ru: "Записка создана прежним выпуском, {version}; признаков изменения нет. Её результат: {verdict}."
verdict_not_confirmed:
  en: "ITS VERDICT IS NOT CONFIRMED. The note states {stated}, but the files inside give {verdict}. Either the program was corrected since, or the note was edited. Do not rely on it."
  ru: "ЕЁ РЕЗУЛЬТАТ НЕ ПОДТВЕРЖДЁН. В записке указано «{stated}», а вложенные файлы дают «{verdict}». Либо программа с тех пор исправлена, либо записка изменена. Полагаться на неё нельзя."
verdict_not_recomputed:
  en: "ITS VERDICT IS NOT CONFIRMED. The note states {stated}, but the files inside cannot be checked. Either the program was corrected since, or the note was edited. Do not rely on it."
  ru: "ЕЁ РЕЗУЛЬТАТ НЕ ПОДТВЕРЖДЁН. В записке указано «{stated}», но вложенные файлы не удаётся пересчитать. Либо программа с тех пор исправлена, либо записка изменена. Полагаться на неё нельзя."
files_of_later_release:
  en: "The note says that release {version} made it, but carries files that came only later: {files}."
  ru: "В записке указан выпуск {version}, но в неё вложены файлы, появившиеся позже: {files}."
verdict_today: {en: "By the rules installed today: {verdict}", ru: "По установленным сейчас правилам: {verdict}"}
cannot_check_today: {en: "it cannot be checked; name its pack with --rules.", ru: "пересчитать не удаётся; подключите её пакет ключом --rules."}
pages_not_proven:
  en: ITS PAGES ARE NOT PROVEN. Nothing shows that they say what the files inside give; hold them against the recomputed inputs and verdict.
  ru: ЕЁ СТРАНИЦЫ НЕ ПОДТВЕРЖДЕНЫ. Не доказано, что они соответствуют вложенным файлам; сверьте их с пересчитанными данными и результатом.
recomputed: {en: "Recomputed from the files inside:", ru: "Пересчёт по вложенным файлам:"}
not_verified:
  en: THE NOTE DOES NOT VERIFY. It was altered. Do not rely on it.
  ru: ЗАПИСКА НЕ ПРОШЛА ПРОВЕРКУ. Она изменена. Полагаться на неё нельзя.
other_rules:
  en: THE NOTE WAS MADE BY OTHER RULES than those in force here. Either they have changed since, or its author had other files. Check its case again before relying on it.
  ru: ЗАПИСКА СОЗДАНА НЕ ПО ТЕМ ПРАВИЛАМ, которые действуют здесь. Либо они с тех пор изменились, либо у автора были другие файлы. Прежде чем полагаться на неё, повторите расчёт.
not_standing:
  en: THE NOTE DOES NOT VERIFY. Its content shows no alteration, but its signatures or its standing are at fault. Do not rely on it.
  ru: ЗАПИСКА НЕ ПРОШЛА ПРОВЕРКУ. Признаков изменения нет, но есть нарушения в подписях или статусе. Полагаться на неё нельзя.
comments_in_the_way:
  en: THIS COPY DOES NOT VERIFY. Comments are drawn over its pages; read the note without them.
  ru: ЭТА КОПИЯ НЕ ПРОШЛА ПРОВЕРКУ. Поверх страниц нанесены пометки; читайте записку без них.
commented:
  en: A viewer has added comments (page {pages}). They are no part of the note; `verify --without-comments FILE` writes it as it was.
  ru: В программе просмотра добавлены комментарии (стр. {pages}). Они не входят в записку; `verify --without-comments ФАЙЛ` сохранит её без них.
drawn_over:
  en: A viewer has added comments that are drawn over page {pages}, and can hide or replace what it says. `verify --without-comments FILE` writes the note as it was.
  ru: В программе просмотра поверх стр. {pages} нанесены пометки, которые могут скрыть или подменить текст. `verify --without-comments ФАЙЛ` сохранит записку без них.
nothing_to_cut: {en: The file was changed by more than comments. Take the note from the archive., ru: Файл изменён не только комментариями. Возьмите записку из архива.}
intact:
  en: The file matches its seal, and nothing but signatures has been added.
  ru: Файл соответствует своей контрольной сумме, и к нему не добавлено ничего, кроме подписей.
seal_broken:
  en: The file was edited or saved again after the note was made, so its pages may not be the original ones.
  ru: После создания записки файл изменён или пересохранён, и его страницы могут отличаться от исходных.
appended:
  en: Something other than a whole, valid signature was added to the file after the note was made.
  ru: После создания записки к файлу добавлено что-то кроме целой действительной подписи.
roles_out_of_order:
  en: The signatures are not those of the roles prepared, checked and approved, in that order.
  ru: Подписи не соответствуют порядку ролей «разработал, проверил, утвердил».
signature_invalid:
  en: The signature “{role}” of {name} is not valid, or the note was changed after it.
  ru: Подпись «{role}» ({name}) недействительна, или записка после неё изменена.
certificate_out_of_date:
  en: The certificate of {name} is not valid for signing at the time of the signature. Use a current one.
  ru: Сертификат ({name}) не действует для подписания на момент подписи. Используйте действующий.
cannot_recompute: {en: "The case cannot be checked: {problem}", ru: "Задание не удаётся пересчитать: {problem}"}
results_agree:
  en: "Recomputed from the case and rules inside, the results are the stored ones: {verdict}."
  ru: "Пересчёт по вложенным заданию и правилам даёт сохранённые результаты: {verdict}."
results_differ:
  en: "Recomputed, the verdict is {verdict}, and the stored results differ at: {where}."
  ru: "Пересчёт даёт результат «{verdict}», а сохранённые данные отличаются: {where}."
pages_agree: {en: The pages are those that this program makes from the files inside., ru: "Страницы совпадают с теми, которые программа строит по вложенным файлам."}
pages_differ: {en: The pages are not those that the files inside give. They were edited., ru: Страницы не соответствуют вложенным файлам. Они изменены.}
pages_other_versions:
  en: The note was made with other versions of the program or its libraries, so its pages cannot be made again.
  ru: Записка создана другими версиями программы или библиотек, поэтому построить её страницы заново нельзя.
pages_no_pango: {en: "The Pango library is missing here, so the pages cannot be made again.", ru: "Здесь нет библиотеки Pango, поэтому построить страницы заново нельзя."}
pages_no_fonts:
  en: The note's fonts cannot be loaded here, so the pages cannot be made again. Set TEMP to a folder with a Latin name and free space.
  ru: Здесь не загружаются шрифты записки, поэтому построить страницы заново нельзя. Укажите в TEMP папку с латинским именем и свободным местом.
pages_need_template:
  en: The note says that it was made with a company's template. Name that folder with --template to prove its pages.
  ru: В записке указано, что она создана по шаблону предприятия. Чтобы подтвердить страницы, укажите его папку в --template.
pages_other_template:
  en: The note was not made with the template named here, so its pages cannot be made again.
  ru: Записка создана не по указанному шаблону, поэтому построить её страницы заново нельзя.
pages_hide_verdict:
  en: "The pages are those that this template makes, but page one does not show the verdict, {verdict}, or shows another too. Correct the template."
  ru: "Страницы построены по этому шаблону, но на первой нет результата «{verdict}» или есть и другой. Исправьте шаблон."
pages_proven_when_filed:
  en: The archive's log holds that these very pages were made again, and were the same.
  ru: По журналу архива, эти самые страницы были построены заново и совпали.
boxes_moved:
  en: The places for the signatures are not those of its pages, or are too large, so a signature could hide text.
  ru: Места для подписей не соответствуют страницам или слишком велики, и подпись может закрыть текст.
results_moved:
  en: "The note states {stated}. This release gives {verdict} from the same files, and differs at: {where}."
  ru: "В записке указано «{stated}». Этот выпуск по тем же файлам даёт «{verdict}» и расходится с ней: {where}."
verdict_differs_today:
  en: "With the same files installed here, the verdict is {verdict}."
  ru: "По тем же файлам, установленным здесь, результат — «{verdict}»."
verdict_moved:
  en: This release does not reach the verdict that the note states. Check its case again, and file the new note.
  ru: Этот выпуск не подтверждает указанный в записке результат. Повторите расчёт и сдайте в архив новую записку.
proven_pages_only: {en: Only notes with proven pages are taken. Check its case again here., ru: Принимаются только записки с подтверждёнными страницами. Повторите расчёт здесь.}
rules_of_earlier_release:
  en: "These files are just as an earlier release shipped them: {files}."
  ru: "Эти файлы в точности совпадают с файлами прежнего выпуска: {files}."
rule_never_released:
  en: "{file} is called built-in, but no release up to this one has shipped it. If the note is newer than this program, upgrade."
  ru: "{file} назван встроенным, но не входил ни в один выпуск вплоть до этого. Если записка новее программы, обновите программу."
rule_changed_since:
  en: "{file} is as it was when the note was filed, but is not the installed one ({lines})."
  ru: "{file} не менялся с приёма записки в архив, но отличается от установленного ({lines})."
not_the_one_named:
  en: "{role}: the note names {named}, but the signature is that of {name}."
  ru: "{role}: в записке указано имя {named}, а подпись поставил(а) {name}."
checks_and_approves: {en: "{name} has both checked and approved the note.", ru: "{name} и проверяет, и утверждает записку."}
not_for_signing:
  en: The certificate of {name} is not meant for signing. Use one whose key usage allows digital signatures.
  ru: Сертификат ({name}) не предназначен для подписи. Нужен сертификат, разрешающий цифровую подпись.
weak_key:
  en: The key of {name} has {bits} bits, which is too weak. Use one of at least {least}; `tribocheck archive keygen` makes one.
  ru: Ключ ({name}) длиной {bits} бит слишком слаб. Нужно не меньше {least}; новый создаёт `tribocheck archive keygen`.
signer_withdrawn:
  en: The certificate of {name} ({fingerprint}) was withdrawn, and signs no more. Use a new key.
  ru: Сертификат {fingerprint} ({name}) отозван, подписывать им нельзя. Используйте новый ключ.
reinstated: {en: "The certificate of {name} had been withdrawn, and is now trusted again.", ru: "Сертификат ({name}) был отозван и теперь снова стал доверенным."}
left_withdrawn:
  en: The certificate of {name} was withdrawn, and stays so. To trust it again, name it alone.
  ru: Сертификат ({name}) отозван и остаётся отозванным. Чтобы вернуть ему доверие, укажите только его.
rejection_needs_key:
  en: The note is approved, and rejecting it cannot be undone. If that is meant, give your own trusted key with --key.
  ru: Записка утверждена, а отклонение нельзя отменить. Если это нужно, укажите свой доверенный ключ в --key.
copy_differs:
  en: "This copy holds something that the archive's does not: an edit, a comment, or a signature not yet added. Read and name the archive's, {path}."
  ru: "В этой копии есть то, чего нет в архивной: правка, комментарий или ещё не принятая подпись. Прочтите и укажите архивную: {path}."
copy_too_old:
  en: The archive's file is lost or changed, and this copy lacks signatures that it had. Add a later copy.
  ru: Архивный файл утрачен или изменён, а в этой копии нет части его подписей. Добавьте более позднюю копию.
restored: {en: "Restored {name} ({verdict}, {status}): {path}", ru: "Записка {name} ({verdict}) восстановлена, статус «{status}»: {path}"}
current_again: {en: "{name} ({verdict}, {status}) is the current revision again.", ru: "Записка {name} ({verdict}, статус «{status}») снова стала текущей редакцией."}
still_in_force:
  en: "In the archive the note is approved. It stays in force until revision {revision} is approved: {path}"
  ru: "В архиве записка утверждена и действует, пока не утверждена редакция {revision}: {path}"
yet_in_force: {en: ", in force", ru: ", действует"}
revision_in_force:
  en: "Revision {revision} is approved, and stays in force until a later one is."
  ru: "Редакция {revision} утверждена и действует, пока не утверждена более поздняя."
event_succeed:
  en: "Revision {by} was filed. This one stays in force until a later one is approved."
  ru: "Принята редакция {by}. Эта действует, пока не утверждена более поздняя."
event_restore: {en: Its file was restored from a copy., ru: Файл восстановлен из копии.}
event_prove: {en: Its pages were proven., ru: Страницы подтверждены.}
event_pages_unproven: {en: Pages not proven., ru: Страницы не подтверждены.}
event_pages_unknown: {en: No proof of its pages is recorded., ru: Сведений о подтверждении страниц нет.}
event_undone: {en: That no longer holds., ru: Это больше не действует.}
event_with_key: {en: "(With the key {fingerprint}.)", ru: "(С ключом {fingerprint}.)"}
file_waits:
  en: The note is safe in {path}, but could not be moved to {final}. Close that file, and check its rights and the length of its path; the next command tries again.
  ru: Записка сохранена в {path}, но её не удалось перенести в {final}. Закройте этот файл, проверьте права и длину пути; следующая команда повторит попытку.
some_pages_unproven:
  en: "Notes in force whose pages are not proven: {count}. `archive list -o FILE` marks them."
  ru: "Действующих записок с неподтверждёнными страницами: {count}. Их отмечает `archive list -o ФАЙЛ`."
kept_unfiled:
  en: A file that was on its way in is kept as {path}. If it is wanted, file it with `archive add`.
  ru: Файл, приём которого не был завершён, сохранён как {path}. Если он нужен, добавьте его командой `archive add`.
register_read_only:
  en: You may not write to the register. Ask its owner to run any archive command, or to give you the right (chmod g+w).
  ru: У вас нет права записи в реестр. Попросите его владельца выполнить любую команду архива или дать вам право (chmod g+w).
rebuilt_from_log_with_faults:
  en: "The register is rebuilt from its log, but the files named above do not agree with it. Notes: {count}."
  ru: "Реестр восстановлен по журналу, но названные выше файлы с ним расходятся. Записок: {count}."
backup_in_the_way:
  en: A backup goes into a new or empty folder outside the archive. Name one.
  ru: Для резервной копии нужна новая или пустая папка вне архива. Укажите такую.
backed_up: {en: "Notes: {count}, copied to {path}. Head: {head}", ru: "Записок: {count}, копия сохранена в {path}. Контрольная сумма: {head}"}
backed_up_with_faults:
  en: "THE ARCHIVE HAS FAULTS, which the copy in {path} cannot make good. Keep your earlier backups. Notes: {count}. Head: {head}"
  ru: "В АРХИВЕ ЕСТЬ НАРУШЕНИЯ, и копия в {path} их не исправляет. Сохраните прежние копии. Записок: {count}. Контрольная сумма: {head}"
rules_agree: {en: Its rules and material are the installed ones., ru: Правила и материал совпадают с установленными.}
rule_differs: {en: "{file} is not the installed one ({lines}).", ru: "{file} отличается от установленного ({lines})."}
made_without_amendment:
  en: "The note was made without {file}, of the pack {pack}, which is in force here."
  ru: "Записка создана без поправки {file} из пакета {pack}, которая здесь действует."
made_with_amendment:
  en: "The note was made with {file}, which the pack {pack} does not hold here."
  ru: "Записка создана с поправкой {file}, которой здесь в пакете {pack} нет."
amendment_added: {en: "{pack}/{file} is new", ru: "добавлена поправка {pack}/{file}"}
amendment_changed: {en: "{pack}/{file} has changed", ru: "изменена поправка {pack}/{file}"}
amendment_removed: {en: "{pack}/{file} is not installed", ru: "не установлена поправка {pack}/{file}"}
installed_line: {en: "installed “{text}”", ru: "установлено «{text}»"}
carried_line: {en: "in the note “{text}”", ru: "в записке «{text}»"}
rule_not_installed:
  en: "{file}, of the pack {pack}, is not installed here, so nothing confirms its figures. Name the pack with --rules."
  ru: "{file} из пакета {pack} здесь не установлен, и его данные ничем не подтверждены. Подключите пакет ключом --rules."
unsigned:
  en: The note is unsigned. It proves that its numbers follow from its inputs, but not who made it, when, or that those are the right inputs; anyone can make a new note.
  ru: Записка не подписана. Она доказывает, что числа следуют из исходных данных, но не то, кто и когда её составил и верны ли сами данные; новую записку может создать кто угодно.
signed_by: {en: "{role}: {name}, {time}.", ru: "{role}: {name}, {time}."}
signer_trusted: {en: "{who} The signature is valid and trusted.", ru: "{who} Подпись действительна, сертификат доверенный."}
signer_unknown:
  en: "{who} The signature is valid, but nothing shows whose key {fingerprint} is. Add --trust or --archive."
  ru: "{who} Подпись действительна, но принадлежность ключа {fingerprint} не подтверждена. Укажите --trust или --archive."
signer_untrusted:
  en: The certificate of {name} ({fingerprint}) is not trusted. If it is really theirs, add it with `tribocheck archive trust`.
  ru: Сертификат {fingerprint} ({name}) не входит в доверенные. Если он подлинный, добавьте его командой `tribocheck archive trust`.
stamp: {en: "Signed digitally, {date}", ru: "Электронная подпись, {date}"}
stamp_with_waiver: {en: ", with a waiver", ru: ", с отступлением"}
waiver: {en: "Waiver: “{reason}”.", ru: "Отступление: «{reason}»."}
fully_signed: {en: The note is already approved. Issue a new revision to change it., ru: Записка уже утверждена. Для изменений выпустите новую редакцию.}
wrong_role: {en: "Roles go in order. The next signature is --role {role}.", ru: "Роли идут по порядку. Следующая подпись — --role {role}."}
own_note:
  en: "{name} is the author, and can neither check nor approve this note. Ask someone else."
  ru: "{name} — автор и не может проверять или утверждать эту записку. Нужен другой подписант."
waiver_role: {en: A waiver is given only on approval. Remove --waiver., ru: Отступление оформляется только при утверждении. Уберите --waiver.}
needs_waiver:
  en: "{ground} It can be approved only with --waiver and a reason, which is signed with it."
  ru: "{ground} Утвердить её можно только с ключом --waiver и обоснованием, которое входит в подпись."
ground_verdict: {en: "The note's verdict is {verdict}.", ru: "Результат записки — «{verdict}»."}
ground_disagreement: {en: The note passes only on its chosen basis., ru: Условия выполняются только по выбранному методу.}
ground_today: {en: "By the rules installed today: {ground}", ru: "По установленным сейчас правилам: {ground}"}
not_a_certificate: {en: "This is not a certificate. Name a .pem, .cer or .p7b file.", ru: "Это не сертификат. Укажите файл .pem, .cer или .p7b."}
bad_key:
  en: The password is wrong, or this is not a PKCS#12 key with its certificate.
  ru: Неверный пароль, либо это не ключ PKCS#12 с сертификатом.
bad_name: {en: Give a name of up to 64 Latin or 32 Cyrillic letters., ru: Укажите имя не длиннее 64 латинских или 32 русских букв.}
short_password: {en: "Choose a password of at least {count} characters.", ru: "Задайте пароль не короче {count} знаков."}
key_exists: {en: "This file or {other} is in the way. Choose a new name that ends in .p12.", ru: "Этот файл или {other} уже занят. Выберите новое имя, оканчивающееся на .p12."}
password: {en: Password of the key, ru: Пароль ключа}
password_again: {en: Once more, ru: Ещё раз}
no_password: {en: "There is no terminal to ask for the password. Set {variable}.", ru: "Запросить пароль негде. Задайте переменную {variable}."}
key_made:
  en: "Key: {key}. Keep it private. Certificate, for `archive trust`: {certificate}, fingerprint {fingerprint}."
  ru: "Ключ: {key}. Храните его в тайне. Сертификат для `archive trust`: {certificate}, отпечаток {fingerprint}."
now_trusted: {en: "It is now trusted in {path}.", ru: "Сертификат внесён в список доверенных сертификатов архива ({path})."}
valid_until: {en: "valid until {date}", ru: "действует до {date}"}
withdrawn: {en: withdrawn, ru: отозван}
no_such_certificate:
  en: No one trusted certificate has this fingerprint. `tribocheck archive trust` lists them.
  ru: Доверенного сертификата с таким отпечатком нет. Список выводит `tribocheck archive trust`.
no_archive:
  en: There is no archive here. Name its folder with --archive, or start one with `tribocheck archive add`.
  ru: Здесь нет архива. Укажите его папку в --archive или создайте командой `tribocheck archive add`.
register_lost:
  en: The folder has notes but no register. Restore it from a backup, or run `tribocheck archive rebuild`.
  ru: В папке есть записки, но нет реестра. Восстановите его из копии или выполните `tribocheck archive rebuild`.
register_damaged:
  en: The register is damaged ({problem}). Restore it from a backup, or run `tribocheck archive rebuild`.
  ru: Реестр повреждён ({problem}). Восстановите его из копии или выполните `tribocheck archive rebuild`.
register_unavailable:
  en: The register cannot be used now ({problem}). Check the disk's space and your rights, and try again.
  ru: Реестр сейчас недоступен ({problem}). Проверьте место на диске и права доступа и повторите.
no_such_note: {en: "It holds no note {name}. `tribocheck archive list` shows them.", ru: "В архиве нет записки {name}. Список выводит `tribocheck archive list`."}
no_number:
  en: "The note has no document number. Add `document: {{number: …, revision: …}}` to the case and check it again."
  ru: "У записки нет номера документа. Добавьте в задание `document: {{number: …, revision: …}}` и повторите расчёт."
revision_taken:
  en: "{number}, revision {revision}, is already filed with other content. Give the case a new revision."
  ru: "{number}, редакция {revision}, уже есть в архиве с другим содержанием. Задайте новую редакцию."
other_signatures: {en: The archive holds this note with other signatures. Use its copy., ru: В архиве эта записка хранится с другими подписями. Используйте архивный экземпляр.}
not_added: {en: "Not filed. {reason}", ru: "Не принято в архив. {reason}"}
closed: {en: "This revision is {status}. Work on a newer one.", ru: "Статус этой редакции — «{status}». Работайте с более новой."}
needs_reason: {en: The reason is empty. Say what is wrong., ru: Причина не указана. Опишите замечание.}
added: {en: "Filed {name} ({verdict}, {status}): {path}", ru: "Записка {name} ({verdict}) принята в архив, статус «{status}»: {path}"}
supersedes: {en: "It supersedes revision {revision} ({status}).", ru: "Она заменяет редакцию {revision} (статус «{status}»)."}
as_filed: {en: As filed, ru: В записке}
today: {en: Today, ru: Сейчас}
what_moves: {en: What moves, ru: Что изменилось}
cannot_check: {en: cannot be checked, ru: не пересчитывается}
already_there: {en: "Already filed: {name} ({verdict}, {status}): {path}", ru: "Записка {name} ({verdict}) уже в архиве, статус «{status}»: {path}"}
changed: {en: "{name} ({verdict}) is now {status}: {path}", ru: "Записка {name} ({verdict}) получила статус «{status}»: {path}"}
exported: {en: "Notes: {count}, written to {path}", ru: "Записок: {count}, список сохранён в {path}"}
title: {en: Title, ru: Заголовок}
status: {en: Status, ru: Статус}
status_unsigned: {en: unsigned, ru: не подписана}
status_prepared: {en: prepared, ru: разработана}
status_checked: {en: checked, ru: проверена}
status_approved: {en: approved, ru: утверждена}
status_rejected: {en: rejected, ru: отклонена}
status_superseded: {en: superseded, ru: заменена}
event_add: {en: Filed., ru: Принята в архив.}
event_sign: {en: "{role} ({name}).", ru: "{role} ({name})."}
event_reject: {en: "Rejected by {name}: {reason}", ru: "Отклонена ({name}): {reason}"}
event_supersede: {en: "Superseded by revision {by}.", ru: "Заменена редакцией {by}."}
file_changed:
  en: The file is not the one that was filed. `archive add` restores it from a copy, or takes this one if it has only gained signatures or comments.
  ru: Файл отличается от принятого в архив. `archive add` восстановит его из копии или примет этот, если в нём лишь добавились подписи или комментарии.
file_missing:
  en: The file is missing or unreadable. `archive add` restores it from a copy.
  ru: Файла нет, или он не читается. `archive add` восстановит его из копии.
stray:
  en: The register does not know this file. If it is a note, file it with `archive add`; if not, move it out of the archive.
  ru: Этого файла нет в реестре. Если это записка, добавьте её командой `archive add`, иначе уберите его из архива.
signature_removed:
  en: "These signatures are in the register, but not in the file: {roles}. It is a copy from before they were made, or they were cut off."
  ru: "Эти подписи есть в реестре, но их нет в файле: {roles}. Это копия, сделанная до подписания, либо подписи удалены."
not_registered: {en: The archive does not hold this note., ru: Этой записки нет в архиве.}
registered_as: {en: "In the archive the note is {status}: {path}", ru: "Статус записки в архиве — «{status}»: {path}"}
log_edited: {en: "The log was edited at entry {entry}. Restore the register from a backup.", ru: "Журнал изменён начиная с записи {entry}. Восстановите реестр из копии."}
head_missing: {en: The log does not contain the head that you kept. It was cut short or rewritten., ru: В журнале нет сохранённой вами контрольной суммы. Он усечён или переписан.}
row_edited:
  en: The row of {name} in the table {table} is not what the log implies. `tribocheck archive rebuild` restores it.
  ru: Строка {name} в таблице {table} не соответствует журналу. Её восстановит `tribocheck archive rebuild`.
audit_clean:
  en: "The archive is clean. Notes: {notes}, log entries: {entries}. Keep this head elsewhere, for --head: {head}"
  ru: "Нарушений нет. Записок: {notes}, записей журнала: {entries}. Сохраните отдельно контрольную сумму для --head: {head}"
audit_faults:
  en: "THE ARCHIVE HAS FAULTS. Notes: {notes}, log entries: {entries}. Head: {head}"
  ru: "В АРХИВЕ ЕСТЬ НАРУШЕНИЯ. Записок: {notes}, записей журнала: {entries}. Контрольная сумма: {head}"
impact: {en: "Notes in force: {count}. Affected: {moved}.", ru: "Действующих записок: {count}. Затронуто: {moved}."}
rebuilt_from_log: {en: "The register is rebuilt from its log, with nothing lost. Notes: {count}.", ru: "Реестр восстановлен по журналу без потерь. Записок: {count}."}
rebuilt_from_files:
  en: "The register is rebuilt from the PDFs. Notes: {count}. They hold no rejections, history, proofs of pages or list of trusted certificates, so a rejected note counts again: enter those anew."
  ru: "Реестр восстановлен по PDF. Записок: {count}. Отклонений, истории, подтверждений страниц и списка доверенных сертификатов в них нет, и отклонённые записки снова действуют — внесите всё это заново."
unknown_zone: {en: This computer's time zone has no known name. Set TZ to one like Europe/Moscow., ru: "Часовой пояс компьютера не распознан. Задайте TZ, например Europe/Moscow."}
