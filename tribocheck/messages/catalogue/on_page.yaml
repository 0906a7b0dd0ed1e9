# What the page says in place of the entries that name a command or one of its options.
archive.cannot_check_today: {en: "it cannot be checked, as its pack is not installed.", ru: "пересчитать не удаётся: её пакет не подключён."}
archive.commented:
  en: A viewer has added comments (page {pages}). They are no part of the note.
  ru: В программе просмотра добавлены комментарии (стр. {pages}). Они не входят в записку.
archive.drawn_over:
  en: A viewer has added comments that are drawn over page {pages}, and can hide or replace what it says. Ask for a copy without them.
  ru: В программе просмотра поверх стр. {pages} нанесены пометки, которые могут скрыть или подменить текст. Запросите копию без них.
archive.pages_need_template:
  en: The note says that it was made with a company's template. To prove its pages, name that template in tribocheck.toml and start the program again.
  ru: В записке указано, что она создана по шаблону предприятия. Чтобы подтвердить страницы, укажите его в tribocheck.toml и перезапустите программу.
archive.weak_key:
  en: The key of {name} has {bits} bits, which is too weak. Use one of at least {least}; make one under “Signers”.
  ru: Ключ ({name}) длиной {bits} бит слишком слаб. Нужно не меньше {least}; создайте новый в разделе «Подписанты».
archive.rejection_needs_key: {en: The note is approved. Rejecting it needs your own trusted key., ru: "Записка утверждена. Чтобы отклонить её, нужен ваш доверенный ключ."}
archive.kept_unfiled:
  en: A file that was on its way in is kept as {path}. If it is wanted, file it under “Approval”.
  ru: Файл, приём которого не был завершён, сохранён как {path}. Если он нужен, сдайте его в разделе «Согласование».
archive.rule_not_installed:
  en: "{file}, of the pack {pack}, is not installed here, so nothing confirms its figures. Name the pack in tribocheck.toml."
  ru: "{file} из пакета {pack} здесь не установлен, и его данные ничем не подтверждены. Укажите пакет в tribocheck.toml."
archive.signer_unknown:
  en: "{who} The signature is valid, but nothing shows whose key {fingerprint} is. Filing the note checks that."
  ru: "{who} Подпись действительна, но принадлежность ключа {fingerprint} не подтверждена. Она проверяется при сдаче в архив."
archive.signer_untrusted:
  en: The certificate of {name} ({fingerprint}) is not trusted. If it is really theirs, add it under “Signers”.
  ru: Сертификат {fingerprint} ({name}) не входит в доверенные. Если он подлинный, добавьте его в разделе «Подписанты».
archive.wrong_role: {en: That is not the next signature. Load the page again., ru: Сейчас очередь другой подписи. Обновите страницу.}
archive.waiver_role: {en: A waiver is given only on approval., ru: Отступление оформляется только при утверждении.}
archive.needs_waiver:
  en: "{ground} It can be approved only with a reason for the waiver, which is signed with it."
  ru: "{ground} Утвердить её можно только с обоснованием отступления, которое входит в подпись."
archive.no_number:
  en: The note has no document number. Give one in the form, under “Document”.
  ru: У записки нет номера. Укажите его в форме, в разделе «Реквизиты документа».
archive.no_such_certificate: {en: That key is not among the trusted ones. Load the page again., ru: Этого ключа нет среди доверенных. Обновите страницу.}
archive.no_archive: {en: There is no archive here. See that its folder is in reach., ru: "Здесь нет архива. Проверьте, доступна ли его папка."}
archive.register_lost:
  en: The folder has notes but no register. Restore it from a backup, or have it rebuilt as the manual's page on the archive says.
  ru: В папке есть записки, но нет реестра. Восстановите его из копии или пересоберите, как сказано в руководстве по архиву.
archive.register_damaged:
  en: The register is damaged ({problem}). Restore it from a backup, or have it rebuilt as the manual's page on the archive says.
  ru: Реестр повреждён ({problem}). Восстановите его из копии или пересоберите, как сказано в руководстве по архиву.
archive.no_such_note: {en: "It holds no note {name}.", ru: "В архиве нет записки {name}."}
archive.file_changed:
  en: The file is not the one that was filed. Filing a copy under “Approval” restores it.
  ru: Файл отличается от принятого в архив. Сдайте копию в разделе «Согласование», и он будет восстановлен.
archive.file_missing:
  en: The file is missing or unreadable. Filing a copy under “Approval” restores it.
  ru: Файла нет, или он не читается. Сдайте копию в разделе «Согласование», и он будет восстановлен.
archive.row_edited:
  en: The row of {name} in the table {table} is not what the log implies. Have the register rebuilt as the manual's page on the archive says.
  ru: Строка {name} в таблице {table} не соответствует журналу. Пересоберите реестр, как сказано в руководстве по архиву.
cases.list_materials: {en: The form lists the known ones. A pack of others is named in tribocheck.toml., ru: Известные перечислены в форме. Пакет с другими указывается в tribocheck.toml.}
cases.material_required: {en: An amendment to this rule requires a material. Choose one., ru: Поправка к этому правилу требует указать материал. Выберите его.}
note.no_pango:
  en: A PDF needs the Pango library, which was not found. The manual's page on installing says how to get it. The note for Word needs none.
  ru: Для PDF нужна библиотека Pango, но она не найдена. Как её получить, сказано в руководстве по установке. Записке для Word она не нужна.
reading.empty_file: {en: The file is empty. Fill it in or remove it., ru: Файл пуст. Заполните или удалите его.}
rules.starter_fails:
  en: A new case starts from this one, so it must pass, but its verdict is {verdict}. Add the limits, or a `starter` that passes.
  ru: С этого задания начинается новый расчёт, и оно должно проходить, но его результат — {verdict}. Добавьте пределы или раздел `starter`.
tables.unknown_sheet: {en: "The workbook has no sheet “{name}”. Choose one of: {names}.", ru: "В книге нет листа «{name}». Выберите один из этих: {names}."}
tables.no_sheets: {en: A CSV file has no sheets., ru: В файле CSV нет листов.}
tables.other_sheet:
  en: The sheet “{name}” also seems to hold designs, and is not checked. To check it, choose it from the list of sheets.
  ru: На листе «{name}», похоже, тоже есть варианты, и они не проверены. Чтобы проверить их, выберите этот лист в списке.
note.no_fonts:
  en: "The note's own fonts could not be loaded ({problem}), so no PDF was made. The manual's page on installing says what they need. The note for Word needs none."
  ru: "Не удалось загрузить шрифты записки ({problem}), поэтому PDF не создан. Что для них нужно, сказано в руководстве по установке. Записке для Word они не нужны."
reading.garbled:
  en: "The text is garbled: “{found}” stands for “{meant}”. PowerShell does this to output that it saves. Retype such places."
  ru: "Текст искажён: «{found}» стоит вместо «{meant}». Так PowerShell портит сохранённый вывод. Наберите такие места заново."
