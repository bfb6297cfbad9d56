# NavierStokes, from Octane: Stam's stable fluids in a closed box, in fixed point. Draws the dye after N frames. #
= n 40 = one 4096
= grid ( )
~ + n 2 {
	= row ( )
	~ + n 2 { +) row [ u 0 v 0 dye 0 u0 0 v0 0 dye0 0 pressure 0 spread 0 ] }
	+) grid row
}

# The inner cells, each with its place and its four neighbours. #
= cells ( )
~ n {
	= y + _ 1
	~ n {
		= x + _ 1
		= c grid..y..x
		= c.x x = c.y y
		= c.west .. grid..y - x 1 = c.east .. grid..y + x 1
		= c.north .. .. grid - y 1 x = c.south .. .. grid + y 1 x
		+) cells c
	}
}

# Takes the divergence out of the velocity, by Gauss-Seidel relaxation. #
= project {
	~ cells {
		= _.spread / + - _.west.u _.east.u - _.north.v _.south.v 2
		= _.pressure 0
	}
	~ 20 {
		~ cells {
			= _.pressure / + _.spread + + _.west.pressure _.east.pressure + _.north.pressure _.south.pressure 4
		}
	}
	~ cells {
		= _.u - _.u / - _.east.pressure _.west.pressure 2
		= _.v - _.v / - _.south.pressure _.north.pressure 2
	}
}

= clamp { := ? { < x low {: low } > x high {: high } _+ {: x } } }
= mix { := + a / * - b a t one }

# Sets the field "to" of each cell to what "from" holds upstream. #
= advect {
	= low / one 2 = high + * n one low
	~ cells {
		= c _
		= x : clamp [ x - * c.x one c.u0 low low high high ]
		= y : clamp [ x - * c.y one c.v0 low low high high ]
		= corner .. .. grid / y one / x one
		= below .. .. grid + / y one 1 / x one
		= right .. .. grid / y one + / x one 1
		= across .. .. grid + / y one 1 + / x one 1
		= top : mix [ a corner..from b right..from t % x one one one ]
		= bottom : mix [ a below..from b across..from t % x one one one ]
		= c..to : mix [ a top b bottom t % y one one one ]
	}
}

= jets ( [ x 6 y 18 u 2 v 0 ] [ x 34 y 23 u -2 v 0 ] [ x 20 y 36 u 0 v -1 ] )
~ %~ Args.1 {
	= sway - % _ 7 3
	~ jets {
		= c .. .. grid _.y _.x
		= c.u * _.u one
		= c.v + * _.v one * sway 512
		= c.dye * 24 one
	}
	: project [ cells cells ]
	~ cells { = _.u0 _.u = _.v0 _.v = _.dye0 _.dye }
	~ ( "u" "v" "dye" ) { = to _ = from + to "0" : advect __ }
	: project [ cells cells ]
}

= shades ( " " "." ":" "-" "=" "+" "*" "%" "@" )
= line "" = mass 0 = energy 0
~ cells {
	= mass + mass _.dye
	= energy + energy + * _.u _.u * _.v _.v
	= line + line .| .. shades / _.dye one "@"
	? == _.x n { ; line = line "" } .
}
; %% "mass \(mass), energy \(energy)"
