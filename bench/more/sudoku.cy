# Solves a hard sudoku N times by backtracking, with a set of digits for each row, column and box. #
= puzzle %/ "
	8 . . . . . . . .  . . 3 6 . . . . .  . 7 . . 9 . 2 . .
	. 5 . . . 7 . . .  . . . . 4 5 7 . .  . . . 1 . . . 3 .
	. . 1 . . . . 6 8  . . 8 5 . . . 1 .  . 9 . . . . 4 . .
"
= digits %/ "1 2 3 4 5 6 7 8 9"
= sets { = out () ~ 9 { +) out [] } := out }

= solve {
	= cell empty..at
	:+ -. =. cell
	= row cell.row = column cell.column = box cell.box
	:= ~ digits {
		= d _
		:+ ? .| row..d .| column..d .| box..d _- . {
			= row..d _+ = column..d _+ = box..d _+
			= cell.value d
			= stats.tries + stats.tries 1
			:+ : solve [ solve solve digits digits empty empty stats stats at + at 1 ]
			- row d - column d - box d
		}
	}
}

= stats [ tries 0 ]
~ %~ Args.1 {
	= rows : sets [] = columns : sets [] = boxes : sets []
	= cells () = empty ()
	~ puzzle {
		= d _ = r / $ cells 9 = c % $ cells 9
		= cell [ value d row rows..r column columns..c box .. boxes + * / r 3 3 / c 3 ]
		+) cells cell
		? == d "." { +) empty cell } { = cell.row..d _+ = cell.column..d _+ = cell.box..d _+ }
	}
	: solve [ solve solve digits digits empty empty stats stats at 0 ]
	= text ""
	~ cells { = text + text _.value }
}
; text
; %% "\(stats.tries) tries"
