# How often three dice beat two, with the generator that the C standard gives as its example. #
= seed 1
= roll {
	= seed % + * seed 1103515245 12345 4294967296
	:= + 1 % % / seed 65536 32768 6
}
= wins 0
~ %~ Args.1 {
	= three + : roll __ + : roll __ : roll __
	= two + : roll __ : roll __
	? > three two { = wins + wins 1 } .
}
;; wins
