# The Mandelbrot set. CY has only integers, so the arithmetic is in fixed point, where 4096 stands for 1. #
= escape {
	= x 0
	= y 0
	# A return ends the loop and is its value. A loop that runs to its end gives NOVALUE. #
	:= ~ 30 {
		= xx / * x x 4096
		= yy / * y y 4096
		:+ ? > + xx yy * 4 4096 {: _ } .
		= y + / * x y 2048 imaginary
		= x + - xx yy real
	}
}

= shades %/ ". . , , : ; - = + * % & & &"
~ 21 {
	= imaginary * - _ 10 460
	= line ""
	~ 66 {
		= steps : escape [ real * - _ 48 180 imaginary imaginary ]
		= line + line ? =. steps {: " " } {: .| shades..steps "@" }
	}
	; line
}
