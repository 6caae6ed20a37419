## Words

language-name = Русский
list-and = { $first } и { $last }
at-most = не более { $value }
at-least = не менее { $value }

## Units

unit-mm = мм
unit-m_min = м/мин
unit-mm_rev = мм/об
unit-rpm = об/мин
unit-min = мин
unit-cm3_min = см³/мин
unit-N = Н
unit-kW = кВт
unit-um = мкм
unit-MPa = МПа
unit-uV = мкВ
unit-kelvin = К
unit-_C_min = °C/мин
unit-s = с
unit-h = ч
unit-ft_min = фут/мин
unit-in = дюйм
unit-in_rev = дюйм/об
unit-thou_rev = мил/об
unit-in_tooth = дюйм/зуб
unit-uin = мкдюйм
unit-kN = кН
unit-kgf = кгс
unit-lbf = фунт-сила
unit-V = В
unit-mm_tooth = мм/зуб
unit-m = м
unit-m_s = м/с
unit-m2_s = м²/с
unit-m3 = м³
unit-rad = рад
unit-W = Вт
unit-mV = мВ
unit-MW_m2 = МВт/м²
unit-W__m_K_ = Вт/(м·К)
unit-m2_K_W = м²·К/Вт
unit-kg_m3 = кг/м³
unit-J__kg_K_ = Дж/(кг·К)
unit-kJ__kg_K_ = кДж/(кг·К)
unit-1_K = 1/К
unit-kgf_mm2 = кгс/мм²

## Quantities

quantity-speed = Скорость резания
quantity-feed = Подача
quantity-depth = Глубина резания
quantity-spindle_speed = Частота вращения
quantity-time = Основное время
quantity-removal_rate = Съём металла
quantity-force = Сила резания
quantity-power = Мощность резания
quantity-temperature = Температура
quantity-tool_life = Стойкость
quantity-roughness = Шероховатость
quantity-hardness = Твёрдость
quantity-strength = Предел прочности
quantity-lead_angle = Угол в плане
quantity-rake_angle = Передний угол
quantity-nose_radius = Радиус при вершине
quantity-flank_wear = Износ по задней грани
quantity-cut_width = Ширина среза
quantity-feed_per_tooth = Подача на зуб
quantity-feed_force = Осевая сила
quantity-radial_force = Радиальная сила
quantity-spacing = Шаг неровностей
quantity-vickers_hardness = Твёрдость HV
quantity-tool_conductivity = Теплопр. инструмента
quantity-emf = ТермоЭДС
quantity-reference_speed = Базовая скорость
quantity-life_exponent = Показатель стойкости
quantity-density = Плотность
quantity-work_conductivity = Теплопроводность заготовки
quantity-specific_heat = Удельная теплоёмкость
quantity-melting_point = Температура плавления
quantity-heat_rise = Нагрев без разупрочнения
quantity-calibration = Коэффициент
quantity-peak_force = Наибольшая сила
quantity-stress = Напряжение изгиба
quantity-load = Загрузка двигателя

## Models

model-source = Источник: { $source }
model-range = Проверенный диапазон: { $range }
model-error = Погрешность: { $error }
model-not-given = в источнике нет данных

## Bad input

input-not-a-number = нужно число, например 0,15
input-not-positive = значение должно быть больше нуля
input-outside = допустимо от { $low } до { $high }
input-above = не более { $bound }, иначе не подходит { $other }
input-below = не менее { $bound }, иначе не подходит { $other }
in-operation = операция «{ $operation }»: { $reason }
formula-error = в формуле, символ { $position }: { $reason }
formula-too-long = длина превышает { $most } символов
formula-too-deep = вложенность превышает { $most } уровней
formula-ends-early = в конце не хватает числа или имени
formula-unexpected = «{ $found }» здесь не ожидается; не пропущен ли знак, например *?
formula-unclosed = эта скобка не закрыта
formula-bad-number = «{ $found }» не является числом
formula-unknown-name = имя «{ $found }» неизвестно
formula-unknown-function = функции «{ $found }» нет; доступны exp, ln, log10, sqrt, sin, cos, tan, atan и abs

## Files

cannot-open = Не удалось открыть { $path }: { $reason }
cannot-open-at = Не удалось открыть { $path }, строка { $line }, столбец { $column }: { $reason }
cannot-write = Не удалось записать { $path }: { $reason }
file-not-found = такого файла нет
file-no-folder = такой папки нет
file-is-folder = это папка, а не файл
file-denied = нет доступа, или разрешено только чтение
file-disk-full = на диске нет места
file-too-large = размер превышает предел в { $most } МБ
project-not-unicode = текст не в кодировке UTF-8; сохраните его в редакторе как UTF-8
project-not-one = это не проект Cutbench
project-newer = он сохранён более новой версией Cutbench (формат { $version }, а эта версия читает до { $known }). Обновите Cutbench
project-unknown = имя «{ $name }» неизвестно
project-repeated = «{ $name }» указано дважды
project-too-many = в «{ $name }» допустимо не более { $most } записей
syntax-ends-early = файл обрывается
syntax-too-deep = слишком глубокая вложенность скобок
syntax-expected = ожидается «{ $mark }»
syntax-number = ожидается число, например 0.15
syntax-text = ожидается текст в двойных кавычках
syntax-name = ожидается имя поля; учтите, что числа в проекте пишутся с точкой, а не с запятой
syntax-missing = нет поля «{ $name }»
syntax-unknown = имя «{ $name }» неизвестно; допустимы: { $known }
syntax-other = текст повреждён ({ $detail })
project-incomplete = у «{ $name }» нет входа или результата, либо строки таблицы не соответствуют её заголовку
project-tool-lacks = у инструмента «{ $tool }» не задан размер «{ $size }», обязательный для его типа
list-more = ещё { $count }
input-not-whole = нужно целое число
quoted = «{ $text }»

## Milling, cost and inches

quantity-specific_force = Удельная сила
quantity-force_exponent = Показатель силы
quantity-quoted_speed = Паспортная скорость
quantity-quoted_life = Паспортная стойкость
quantity-taylor_exponent = Показатель Тейлора
quantity-milling_width = Ширина фрезерования
quantity-cutter_diameter = Диаметр фрезы
quantity-teeth = Число зубьев
quantity-engagement = Угол контакта
quantity-chip_thickness = Толщина среза
quantity-feed_rate = Минутная подача
quantity-torque = Крутящий момент
quantity-deflection = Прогиб
quantity-piece_time = Время со сменой кромок
quantity-cost = Затраты
unit-mm_min = мм/мин
unit-in_min = дюйм/мин
unit-in3_min = дюйм³/мин
unit-N_m = Н·м
unit-GPa = ГПа
unit-per_min = за мин
fault-at = Строка { $line }, позиция { $column }: { $reason }
