## Reading a table

table-empty = он пуст
table-no-numbers = строк с числами не найдено. Если они есть, укажите разделитель и строку заголовка вручную
table-not-one = это не таблица. Сохраните её из табличного редактора как XLSX или CSV
table-damaged = книга повреждена или защищена паролем. Сохраните её заново как XLSX или CSV ({ $detail })
table-no-sheet = листа «{ $found }» нет; в книге есть: { $known }
table-no-row = строка { $row } пуста и не может быть заголовком
table-too-many-rows = строк больше предела в { $most }
table-too-many-cells = слишком много ячеек. Предел — { $most ->
        [one] { $most } столбец
        [few] { $most } столбца
       *[many] { $most } столбцов
    } и 60 миллионов ячеек (в ODS — 20 миллионов)
table-unclosed-quote = в строке { $row } не закрыта кавычка, и в ячейку попали бы следующие строки
table-ragged = в строке { $row } ячеек: { $cells }, а столбцов в таблице: { $columns }. Проверьте, нет ли пропущенной ячейки или десятичной запятой среди запятых-разделителей, либо сохраните таблицу с точкой с запятой или табуляцией
# The count is not shown, so 21 rows are plural too: the selector is [1], not [one].
table-rows = { $count ->
        [1] строка { $list }
       *[other] строки { $list }
    }
notice-no-header = Заголовок не найден, поэтому первая строка считается данными.
notice-left-out = Не взяты итоги, средние и примечания: { $rows }.
notice-column-numbers = Не взяты номера столбцов: { $rows }.
notice-ambiguous = В столбце «{ $column }» запись «{ $text }» неоднозначна: знак может быть десятичным или разделять тысячи. Укажите десятичный знак.
notice-read-as = В столбце «{ $column }» запись «{ $text }» прочитана как { $value }. Если это не так, укажите десятичный знак.
notice-other-sheets = Прочитан лист «{ $sheet }». Таблица есть и на другом листе.
cell-not-a-number = Строка { $row }, столбец «{ $column }»: «{ $text }» не является числом. Исправьте или очистите ячейку, чтобы пропустить строку.
cell-ambiguous = Строка { $row }, столбец «{ $column }»: запись «{ $text }» неоднозначна, знак может быть десятичным или разделять тысячи. Прочитайте таблицу, указав десятичный знак (--decimal в командной строке).
column-unknown = столбца «{ $found }» нет. Столбцы: { $known }
column-ambiguous = «{ $found }» подходит к столбцам { $places }. Укажите нужный по номеру

## The preview

import-title = Импорт таблицы
import-pasted = Вставленная таблица
import-reading = Чтение таблицы…
import-sheet = Лист
import-encoding = Кодировка
import-separator = Разделитель
import-decimal = Десятичный знак
import-header = Строка заголовка
import-header-hint = 0 — таблица без заголовка
import-automatic = Автоматически
import-size = Строк: { $rows }. Столбцов: { $columns }.
import-failed = Прочитать не удалось: { $reason }.
import-accept = Импортировать
separator-tab = Табуляция
separator-semicolon = Точка с запятой
separator-bar = Вертикальная черта
separator-comma = Запятая
separator-spaces = Пробелы
decimal-point = Точка
decimal-comma = Запятая

## The grid

grid-name = Таблица опытов
grid-cell = Строка { $row }, { $column }
grid-use-row = Учитывать строку { $row }
grid-editor = Ячейка
grid-edit = Правка таблицы
grid-add-row = + Строка
grid-add-row-hint = Вставить строку над выбранной
grid-remove-rows = − Строка
grid-remove-rows-hint = Удалить выбранные строки
grid-add-column = + Столбец
grid-add-column-hint = Добавить столбец справа
grid-remove-column = − Столбец
grid-remove-column-hint = Удалить выбранный столбец
grid-rename = Переименовать
grid-rename-hint = Переименовать выбранный столбец. Единицу можно указать после запятой: «Ra, мкм»
grid-export = Экспорт…
grid-hint = Вводите или вставляйте значения. Чтобы исключить опыт, снимите флажок или нажмите пробел.
grid-column-numbered = Столбец { $number }
grid-exported = Записано в { $path }
