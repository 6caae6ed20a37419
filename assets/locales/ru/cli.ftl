## Every command

cli-about = Рабочее место для расчёта режимов резания. Без команды открывает окно.
cli-usage = Вызов
cli-commands = Команды
cli-arguments = Аргументы
cli-project = Проект, который нужно открыть в окне
cli-help = Показать эту справку
cli-version = Показать версию
cli-lang = Язык; по умолчанию язык системы
cli-json = Вывести один документ JSON с полной точностью
cli-missing-argument = не хватает аргумента { $name }; см. --help
cli-unknown-argument = неожиданный аргумент { $name }; см. --help
cli-bad-argument = аргумент { $name } задан неверно; см. --help
cli-not-a-pair = «{ $found }» нужно записать как ИМЯ=ЗНАЧЕНИЕ
cli-cannot-print = не удалось вывести результат: { $reason }

## plan

cli-about-plan = Найти оптимальные скорость и подачу для операций проекта
cli-plan-project = Файл проекта
cli-plan-operation = Рассчитать только операцию с этим названием
cli-plan-set = Изменить значение для этого расчёта, например depth=1,5; можно повторять
cli-plan-unknown-key = у --set нет ключа «{ $found }». Допустимы: { $known }
cli-plan-objective = objective: цель «{ $found }» недоступна; есть только productivity
cli-plan-unknown-operation = операции «{ $found }» нет; в проекте есть: { $known }

## models and predict

cli-about-models = Показать список моделей
cli-about-predict = Рассчитать по модели или решить обратную задачу
cli-predict-model = Идентификатор модели из списка «cutbench models»
cli-predict-inputs = Исходные данные, например v=240 s=0,16
cli-predict-solve = Величина, которую нужно найти
cli-predict-target = Результат, который она должна дать, например ra=1,6
cli-unknown-model = модели «{ $found }» нет; список покажет «cutbench models»
cli-unknown-input = у модели нет входа «{ $found }»; она принимает { $known }
cli-unknown-output = у модели нет результата «{ $found }»; она даёт { $known }
cli-missing-inputs = модели нужны также: { $names }
