## Reading a table

table-empty = it is empty
table-no-numbers = no rows of numbers were found in it. If it has some, choose the separator and the header row yourself
table-not-one = it is not a table. Save it from your spreadsheet as XLSX or CSV
table-damaged = the workbook is damaged or has a password. Save it anew as XLSX or CSV ({ $detail })
table-no-sheet = it has no sheet “{ $found }”; its sheets are { $known }
table-no-row = row { $row } is empty, so it cannot be the header
table-too-many-rows = it has more than the limit of { $most ->
        [one] { $most } row
       *[other] { $most } rows
    }
table-too-many-cells = it has too many cells. The limits are { $most ->
        [one] { $most } column
       *[other] { $most } columns
    } and 60 million cells (20 million in ODS)
table-unclosed-quote = a quotation mark in row { $row } is not closed, and would swallow the rows after it
table-ragged = row { $row } has { $cells ->
        [one] { $cells } cell
       *[other] { $cells } cells
    }, but the table has { $columns ->
        [one] { $columns } column
       *[other] { $columns } columns
    }. Look for a missing cell, or for a decimal comma between commas; or save it with semicolons or tabs
table-rows = { $count ->
        [one] row { $list }
       *[other] rows { $list }
    }
notice-no-header = No header was found, so the first row is taken as data.
notice-left-out = Left out as totals, means or notes: { $rows }.
notice-column-numbers = Left out as the numbers of the columns: { $rows }.
notice-ambiguous = In column “{ $column }”, “{ $text }” is ambiguous: its mark may be decimal or may part thousands. Choose the decimal mark.
notice-read-as = In column “{ $column }”, “{ $text }” was read as { $value }. If that is wrong, choose the decimal mark.
notice-other-sheets = The sheet “{ $sheet }” was read. Another sheet has a table too.
cell-not-a-number = Row { $row }, column “{ $column }”: “{ $text }” is not a number. Correct it, or empty the cell to leave the row out.
cell-ambiguous = Row { $row }, column “{ $column }”: “{ $text }” is ambiguous, as its mark may be decimal or may part thousands. Read the table with its decimal mark given (--decimal on the command line).
column-unknown = there is no column “{ $found }”. The columns are: { $known }
column-ambiguous = “{ $found }” fits the columns { $places }. Name one by its position

## The preview

import-title = Import a table
import-pasted = Pasted table
import-reading = Reading the table…
import-sheet = Sheet
import-encoding = Encoding
import-separator = Separator
import-decimal = Decimal mark
import-header = Header in row
import-header-hint = 0 for a table with no header
import-automatic = Automatic
import-size = Rows: { $rows }. Columns: { $columns }.
import-failed = This cannot be read: { $reason }.
import-accept = Import
separator-tab = Tab
separator-semicolon = Semicolon
separator-bar = Vertical bar
separator-comma = Comma
separator-spaces = Spaces
decimal-point = Point
decimal-comma = Comma

## The grid

grid-name = Table of runs
grid-cell = Row { $row }, { $column }
grid-use-row = Use row { $row }
grid-editor = Cell
grid-edit = Edit of the table
grid-add-row = + Row
grid-add-row-hint = Insert a row above the selected one
grid-remove-rows = − Row
grid-remove-rows-hint = Delete the selected rows
grid-add-column = + Column
grid-add-column-hint = Add a column on the right
grid-remove-column = − Column
grid-remove-column-hint = Delete the selected column
grid-rename = Rename
grid-rename-hint = Rename the selected column. A unit may follow a comma: “Ra, µm”
grid-export = Export…
grid-hint = Type or paste into cells. Untick a run, or press Space, to leave it out.
grid-column-numbered = Column { $number }
grid-exported = Written to { $path }
