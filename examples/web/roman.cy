# Roman numerals, as a module that a web page imports. #

= numerals (
	( 1000 "M" ) ( 900 "CM" ) ( 500 "D" ) ( 400 "CD" ) ( 100 "C" ) ( 90 "XC" )
	( 50 "L" ) ( 40 "XL" ) ( 10 "X" ) ( 9 "IX" ) ( 5 "V" ) ( 4 "IV" ) ( 1 "I" )
)

# The numeral for n, and the parts that add up to it. NOVALUE unless n is from 1 to 3999. #
= toRoman {
	:- -. & >= n 1 <= n 3999
	= text ""
	= parts ()
	~ numerals {
		= value _.0
		= letters _.1
		~ / n value {
			= text + text letters
			+) parts [ letters letters value value ]
		}
		= n % n value
	}
	:= [ text text parts parts ]
}

:= [ toRoman toRoman ]
