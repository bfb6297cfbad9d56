# The greatest common divisor of a and b. #
= gcd {
	:+ ? == b 0 {: a } .
	:= : gcd [ gcd gcd a b b % a b ]
}
