# Building strings piece by piece: Roman numerals, joined into lines. #
= numerals (
	( 1000 "M" ) ( 900 "CM" ) ( 500 "D" ) ( 400 "CD" ) ( 100 "C" ) ( 90 "XC" ) ( 50 "L" )
	( 40 "XL" ) ( 10 "X" ) ( 9 "IX" ) ( 5 "V" ) ( 4 "IV" ) ( 1 "I" )
)
= roman {
	= text ""
	~ numerals {
		~ {
			:- -. >= n _.0
			= text + text _.1
			= n - n _.0
		}
	}
	:= text
}
= join {
	= text ""
	~ words { = text ? == text "" {: _ } {: + + text ", " _ } }
	:= text
}
~ %~ Args.1 {
	= line _
	= words ()
	~ 10 { +) words : roman [ numerals numerals n + 1 % + * line 10 _ 3999 ] }
	= text : join [ words words ]
	; %% "\(line): \(text)"
}
