working_copy: {en: Working copy. The PDF is the record., ru: Рабочая копия. Подлинник — PDF.}
about_copy:
  en: This file can be edited, and nothing in it is recomputed or can be verified. Check and sign the PDF.
  ru: Этот файл можно править; ничто в нём не пересчитывается, и его подлинность не проверяется. Проверяйте и подписывайте PDF.
no_library:
  en: "A Word file needs python-docx, which could not be loaded ({problem}). Install it: pip install python-docx."
  ru: "Для файла Word нужен пакет python-docx, но он не загружается ({problem}). Установите его: pip install python-docx."
failed:
  en: The Word file could not be made ({problem}). Write the note as .pdf or .html instead.
  ru: Не удалось создать файл Word ({problem}). Сохраните записку как .pdf или .html.
