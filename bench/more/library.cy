# Blocks that find each other through the top namespace, which is passed along as `lib`. #
= gcd { := ? == b 0 {: a } {: : lib.gcd [ lib lib a b b % a b ] } }
= lcm { := * / a : lib.gcd [ lib lib a a b b ] b }
= power {
	:+ ? == exponent 0 {: 1 } .
	= half : lib.power [ lib lib base base exponent / exponent 2 ]
	= square % * half half lib.modulus
	:= ? == 0 % exponent 2 {: square } {: % * square base lib.modulus }
}
= mix { := : lib.power [ lib lib base + 2 % n 1000 exponent : lib.lcm [ lib lib a n b 360 ] ] }
= modulus 1000003
= total 0
~ %~ Args.1 { = total % + total : mix [ lib __ n + _ 1 ] modulus }
;; total
