# reverse-complement, after the Benchmarks Game, of three random sequences of 2N, 3N and 5N bases. #
= complement [ A "T" C "G" G "C" T "A" U "A" M "K" R "Y" W "W" S "S" Y "R" K "M" V "B" H "D" D "H" B "V" N "N" ]
= random [ seed 42 next {
	= seed % + * seed 3877 29573 139968
	:= seed
} ]

= generate {
	= bases ( )
	~ n { +) bases .. codes / * : random.next random $ codes 139968 }
	:= bases
}
= reverse {
	= result ( )
	~ bases { +( result .. complement _ }
	:= result
}
= print {
	= line ""
	~ bases {
		= line + line _
		? == $ line 60 { ; line = line "" } .
	}
	? != line "" { ; line } .
}

~ (
	[ name "ONE plain bases" share 2 codes "A C G T" ]
	[ name "TWO ambiguity codes" share 3 codes "A C G T U M R W S Y K V H D B N" ]
	[ name "THREE rich in A and T" share 5 codes "A A A C C G G T T T" ]
) {
	; + ">" _.name
	= bases : generate [ random random codes %/ _.codes n * _.share %~ Args.1 ]
	: print [ bases : reverse [ complement complement bases bases ] ]
}
