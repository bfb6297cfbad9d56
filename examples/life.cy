# Conway's Game of Life on an endless board, which is a map from "x,y" to the living cell there. #
= step {
	= near []
	~ cells {
		= cell .. cells _
		~ 9 {
			= x + cell.x - % _ 3 1
			= y + cell.y - / _ 3 1
			= key %% "\(x),\(y)"
			= near..key .| near..key [ x x y y count 0 ]
			= near..key.count + near..key.count 1
		}
	}
	# Each count includes the cell itself. #
	= next []
	~ near {
		= key _
		= count near..key.count
		? | == count 3 & == count 4 ! =. cells..key { = next..key near..key } .
	}
	:= next
}

= cells []
~ ( [ x 1 y 0 ] [ x 2 y 1 ] [ x 0 y 2 ] [ x 1 y 2 ] [ x 2 y 2 ] ) {
	= key %% "\(_.x),\(_.y)"
	= cells..key _
}

# Five generations of a glider, side by side. #
= generations ()
~ 5 {
	+) generations cells
	= cells : step [ cells cells ]
}
~ 5 {
	= y _
	= line ""
	~ generations {
		= board _
		~ 5 {
			= key %% "\(_),\(y)"
			= line + line ? =. board..key {: " ." } {: " O" }
		}
		= line + line " |"
	}
	; line
}
