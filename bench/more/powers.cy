# Powers modulo a prime, whose products are past 2^53. #
= power {
	= result 1
	~ {
		:- -. exponent
		? == 1 % exponent 2 { = result % * result base prime } .
		= base % * base base prime
		= exponent / exponent 2
	}
	:= result
}
= sum 0
~ %~ Args.1 {
	= inverse : power [ base + _ 2 exponent 1000000005 prime 1000000007 ]
	= sum % + sum inverse 1000000007
}
;; sum
