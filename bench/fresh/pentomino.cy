# After meteor-contest, from the Benchmarks Game: the first N ways to tile a 6 by 10 board with the pentominoes. #
# A square of a shape is 10 * row + column. #
= shapes [
	F ( 1 2 10 11 21 ) I ( 0 1 2 3 4 ) L ( 0 1 2 3 10 ) N ( 0 1 11 12 13 )
	P ( 0 1 10 11 20 ) T ( 0 1 2 11 21 ) U ( 0 2 10 11 12 ) V ( 0 10 20 21 22 )
	W ( 0 10 11 21 22 ) X ( 1 10 11 12 21 ) Y ( 0 1 2 3 11 ) Z ( 0 1 11 21 22 )
]

# The distinct turns and flips of a shape, each as steps from its first square on a board 7 wide. #
= orient {
	= points ( )
	~ shape { +) points [ x % _ 10 y / _ 10 ] }
	= seen [ ] = forms ( )
	~ 8 {
		? == _ 4 { ~ points { = _.x - 0 _.x } } .
		~ points { = point _ = point.x =^ point.y - 0 point.x }
		= spots ( )
		~ points { +) spots + * _.y 7 _.x }
		= first spots.0
		~ spots { ? < _ first { = first _ } . }
		= steps ( ) = key ""
		~ 29 { ? @ spots + first _ { +) steps _ = key + key %% "\(_) " } . }
		? =. seen..key { = seen..key _+ +) forms steps } .
	}
	:= forms
}
= pieces ( )
~ shapes { = name _ +) pieces [ name name used _- forms : orient [ shape shapes..name ] ] }

# The seventh column, and the rows under the tenth, are wall. #
= board ( )
~ 98 { +) board [ piece ? | == % _ 7 6 >= _ 70 {: "|" } . ] }

= show {
	= text ""
	~ (< board 69 { = text + text _.piece }
	:= text
}

# Covers the first empty square in every way. Gives true once there are enough solutions. #
= solve {
	= board game.board
	:+ ? == left 0 {
		= text : game.show game
		= game.found + game.found 1
		? < text game.least { = game.least text } .
		? > text game.greatest { = game.greatest text } .
		:= == game.found game.wanted
	} .
	~ { :- board..at.piece = at + at 1 }
	:= ! =. ~ game.pieces {
		= piece _
		:+ ? piece.used . {: ~ piece.forms {
			= form _
			:+ ? =. ~ form { = i + at _ :+ board..i.piece } {
				= game.placed + game.placed 1
				= piece.used _+
				~ form { = i + at _ = board..i.piece piece.name }
				:+ -. : game.solve [ game game at at left - left 1 ]
				~ form { = i + at _ = board..i.piece . }
				= piece.used _-
			} .
		} }
	}
}

= game [ board board pieces pieces solve solve show show wanted %~ Args.1 found 0 placed 0 least "~" greatest "" ]
: solve [ game game at 0 left 12 ]
!! game
; %% "\(found) solutions, \(placed) pieces placed"
; least
; greatest
