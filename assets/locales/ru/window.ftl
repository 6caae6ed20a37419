## Menus

menu-file = Файл
menu-edit = Правка
menu-view = Вид
menu-help = Справка
menu-recent = Недавние
menu-examples = Примеры
workspace-plan = Режимы
workspace-models = Модели
workspace-experiments = Эксперименты
command-new = Новый проект
command-open = Открыть…
command-open-typed = Открыть по пути…
command-save = Сохранить
command-save-as = Сохранить как…
command-quit = Выход
command-undo = Отменить
command-redo = Вернуть
command-larger = Крупнее
command-smaller = Мельче
command-actual-size = Обычный размер
command-controls = Мышь и клавиатура
command-about = О программе
theme-system = Тема системы
theme-light = Светлая
theme-dark = Тёмная
language-system = Язык системы
example-shaft-x18n9t = Вал из стали Х18Н9Т
example-shaft-ei867 = Вал из сплава ЭИ867
example-tialn-study = Исследование TiAlN: 20 опытов
untitled = Без имени
state-unsaved = есть несохранённые изменения
state-saved = сохранён

## Dialogs

close = Закрыть
cancel = Отмена
dialog-open = Открытие проекта
dialog-save = Сохранение проекта
dialog-error = Не получилось
dialog-error-safe = Открытый проект не изменился.
dialog-unsaved = Сохранить изменения?
dialog-unsaved-text = Если не сохранить «{ $name }», изменения будут потеряны.
dialog-discard = Не сохранять
picker-path = Путь к файлу
picker-open = Открыть
picker-save = Сохранить
picker-waiting = Выберите файл в системном окне.
picker-type-instead = Ввести путь
picker-exists = Файл { $path } уже есть. Заменить его?
picker-replace = Заменить
picker-other-name = Выбрать другое имя

## Widgets

search = Поиск
search-nothing = Ничего не найдено
input-none = нет
input-kept = Пока используется { $value }.
slider-of = Ползунок: { $name }
chart-reset = Сбросить вид графика
surface-name = Поверхность отклика
surface-reset = Сбросить вид поверхности
surface-solid = 3D
surface-flat = Карта
figure-enlarge = Развернуть график
figure-show-both = Показать оба графика

## Help

controls-number = Результат
controls-how-number = Щёлкните, чтобы увидеть формулу с подставленными значениями.
controls-field = Поле ввода
controls-how-field = Принимает 0,15 и 0.15. Клавиши ↑ и ↓ меняют значение, Esc отменяет ввод.
controls-polygon = Многоугольник
controls-how-polygon = Щелчок ставит пробную точку, её можно перетаскивать. Перетаскивание фона сдвигает график, колесо меняет масштаб.
controls-surface = Поверхность
controls-how-surface = Поворот — мышью или стрелками. Масштаб — колесом или Page Up и Page Down. Двойной щелчок сбрасывает вид.
about-text =
    Рабочее место для расчёта режимов резания. Лицензия MIT.

    Режимы получены по эмпирическим моделям. Сверяйте их с данными изготовителя инструмента и проверяйте пробным проходом.
no-display =
    дисплея нет, поэтому окно открыть нельзя.
    Командам дисплей не нужен: попробуйте «cutbench plan ПРОЕКТ», а их список покажет «cutbench --help».
no-window =
    не удалось открыть окно на этом дисплее ({ $reason }).
    Командам дисплей не нужен: их список покажет «cutbench --help».
units-metric = Миллиметры и метры
units-inch = Дюймы и футы при расчёте режимов
example-shaft-steel-45 = Вал из стали 45 на 16К20: начерно и начисто
example-finish-ss316 = Чистовое точение SS 316 по Ra и температуре
example-trial-20x13 = 20Х13 с пробным проходом
example-shoulder-40x = Фрезерование уступа в стали 40Х
example-flange-iron = Чугунный фланец с наименьшими затратами
example-bush-304 = Втулка из нержавеющей стали 08Х18Н10
example-pin-titanium = Палец из титана ВТ6
example-plate-aluminium = Фрезерование плиты из сплава АД33
dialog-error-unsaved = Файл не изменился, а ваша работа по-прежнему в окне. Её можно сохранить в другом месте.
dialog-quit = Выйти без изменений библиотеки?
dialog-unsaved-library = Последние изменения библиотеки не удалось сохранить, и они пропадут. Чтобы не потерять их, сначала экспортируйте библиотеку.

## Keeping work safe

recover = Восстановить
later = Позже
delete = Удалить
autosave-title = Найдена несохранённая работа
autosave-text = Cutbench закрылся раньше, чем были сохранены изменения проекта «{ $name }».
autosave-time = Копия сделана { $time }.
autosave-failed = Автосохранение не работает, поэтому сохраняйте проект сами. { $reason }
conflict-title = Файл на диске изменился
conflict-text = Другая программа или другое окно Cutbench изменили «{ $name }» после того, как он был открыт или сохранён здесь.
conflict-advice = Сохранение под другим именем оставит обе версии. Загрузку файла можно отменить.
conflict-load = Загрузить файл
conflict-write-over = Перезаписать
settings-set-aside = Настройки были повреждены и сохранены как { $name }. Перед работой проверьте настройки прибора. { $reason }
settings-unreadable = Настройки не читаются и не сохраняются, поэтому проверьте настройки прибора. { $reason }
settings-unwritten = Настройки не сохранены. { $reason }
command-print = Печать карт…
print-opened = Печатайте из программы просмотра PDF: { $path }
print-no-viewer = Не найдена программа просмотра PDF. Сохраните файл и напечатайте его в другом месте.
dialog-unapplied-model = Определение модели в библиотеке не применено и пропадёт.
