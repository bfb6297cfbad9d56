# Peg solitaire on the triangle of 15 holes, after triangle of the Gabriel suite. For each empty hole named,
  counts the games of N jumps by where the last one lands. From the corner a1, 29760 games have 13 jumps. #
= rows ( "a" "b" "c" "d" "e" )
= hole {
	:- -. & & >= column 0 <= column row < row 5
	= n + column 1
	:= + rows..row %% "\(n)"
}

= holes ( ) = jumps ( )
~ 5 {
	= row _
	~ + row 1 {
		= column _
		= from : hole __
		+) holes from
		~ ( ( 0 1 ) ( 1 0 ) ( 1 1 ) ( 0 -1 ) ( -1 0 ) ( -1 -1 ) ) {
			= to : hole [ rows rows row + row * 2 _.0 column + column * 2 _.1 ]
			? =. to . {
				+) jumps [ from from over : hole [ rows rows row + row _.0 column + column _.1 ] to to ]
			}
		}
	}
}

= play {
	= pegs game.pegs
	~ game.jumps {
		= from _.from = over _.over = to _.to
		? & & pegs..from pegs..over ! pegs..to {
			+) game.path _
			? == left 1 {
				=^ game.ends..to + _ 1
				? =. game.first { = game.first + ( ) game.path } .
			} {
				= pegs..from _- = pegs..over _- = pegs..to _+
				: play [ play play game game left - left 1 ]
				= pegs..from _+ = pegs..over _+ = pegs..to _-
			}
			-) game.path
		} .
	}
}

~ (> Args 2 {
	= empty _
	= game [ jumps jumps pegs [ ] ends [ ] path ( ) ]
	~ holes { = h _ = game.pegs..h != h empty = game.ends..h 0 }
	: play [ play play game game left %~ Args.1 ]

	= total 0 = ends "" = first ""
	~ game.ends {
		= n .. game.ends _
		= total + total n
		? > n 0 { = ends + ends %% " \(_):\(n)" } .
	}
	~ .| game.first ( ) { = first + first %% " \(_.from)-\(_.to)" }
	; %% "\(empty): \(total) games, first\(first)"
	; + "  ends" ends
}
