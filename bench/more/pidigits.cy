# Digits of pi, the task of the Benchmarks Game, by Machin's formula. A long number is a list of groups of four digits. #
= long [
	divide {
		= quotient ( )
		= rest 0
		~ number {
			= part + * rest 10000 _
			+) quotient / part by
			= rest % part by
		}
		:= quotient
	}
	add {
		= sum ( )
		= carry 0
		~ - 0 $ a {
			= i - _ 1
			= group + + a..i * sign b..i carry
			= carry ? { < group 0 {: -1 } >= group 10000 {: 1 } _+ {: 0 } }
			+( sum - group * carry 10000
		}
		:= sum
	}
	isZero { := =. ~ number { :+ -. _ } }
]
= arctan {
	= power ( * factor x )
	~ groups { +) power 0 }
	= total : long.divide [ number power by * x x ]
	= power total
	= odd 1
	= sign 1
	~ {
		:+ -. : long.isZero [ number power ]
		= power : long.divide [ number power by * x x ]
		= odd + odd 2
		= sign - 0 sign
		= total : long.add [ a total sign sign b : long.divide [ number power by odd ] ]
	}
	:= total
}
= lines / %~ Args.1 40
= groups + * lines 10 3
= pi : long.add [
	a : arctan [ long long groups groups factor 16 x 5 ]
	sign -1
	b : arctan [ long long groups groups factor 4 x 239 ]
]
; %% "\(pi.0)."
~ lines {
	= first + * _ 10 1
	= line ""
	~ (<> pi first + first 10 { = line + line %% "\(_:%04d)" }
	; line
}
