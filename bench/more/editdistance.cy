# Dynamic programming with lists: each row of the table is built from the one above. #
= min { := ? < a b {: a } {: b } }
= distance {
	= above ()
	~ + $ to 1 { +) above _ }
	~ from {
		= letter _
		= left + above.0 1
		= row ( left )
		~ $ to {
			= j _
			= next + j 1
			= replace + above..j ? == letter to..j {: 0 } {: 1 }
			= left : min [ a replace b + 1 : min [ a left b above..next ] ]
			+) row left
		}
		= above row
	}
	:= -) above
}
= gene {
	= letters ()
	~ 200 { = seed % * seed 48271 2147483647 +) letters % seed 4 }
	:= letters
}
= total 0
~ %~ Args.1 {
	= n _
	= total + total : distance [ min min from : gene [ seed + n 1 ] to : gene [ seed + n 5000 ] ]
}
;; total
