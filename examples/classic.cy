# The classic dialect, which cy2js knows by its commands: the primes below 50, and their squares. #
! isPrime {
	! divisors (- (: 2 1 n = 0 % n _
	<- = 0 $ divisors
}

! primes ( )
~( (: 2 1 50 {
	! n _
	? -> isPrime [ n n ] { +) primes n } .
}
`` primes
`` (| primes * _ _
