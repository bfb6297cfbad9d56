# Countdown, from Rosetta Code: plays N rounds with five tiles, finding the sum that comes nearest to each target. #
= useful [
	"+" { := _+ }
	"-" { := > a b }
	"*" { := > b 1 }
	"/" { := & > b 1 == % a b 0 }
]

# Replaces each pair of terms with each useful result of the two, and goes on with what is left. #
= search {
	~ $ terms {
		= i _
		~ i {
			= j _
			= left terms..i = right terms..j
			? < left.value right.value { = left =^ right left } .
			= a left.value = b right.value
			= rest + + (< terms j (<> terms + j 1 i (> terms + i 1
			~ round.useful {
				= op _
				? : round.useful..op __ {
					= term [ value ` op a b op op left left right right tiles + left.tiles right.tiles ]
					= round.tried + round.tried 1
					= miss - term.value round.target
					? < miss 0 { = miss - 0 miss } .
					? | < miss round.miss & == miss round.miss < term.tiles round.best.tiles {
						= round.miss miss = round.best term
					} .
					? > $ rest 0 { : round.search [ round round terms + rest ( term ) ] } .
				} .
			}
		}
	}
}

= show {
	:= ? =. term.op {: %% "\(term.value)" } {
		= left : show [ show show term term.left ]
		= right : show [ show show term term.right ]
		:= %% "(\(left) \(term.op) \(right))"
	}
}

= random { = seed % * seed 48271 2147483647 := seed }
= dice [ seed 2024 ]
= exact 0
~ %~ Args.1 {
	= bag ( 25 50 75 100 )
	~ 20 { +) bag + 1 / _ 2 }
	= terms ( ) = hand ""
	~ 5 {
		= k % : random dice $ bag
		+) terms [ value bag..k tiles 1 ]
		= hand + hand %% "\(bag..k:%4d)"
		- bag k
	}
	= target + 100 % : random dice 900
	= round [ search search useful useful target target tried 0 miss 1000000 best terms.0 ]
	: search [ round round terms terms ]
	? == round.miss 0 { =^ exact + _ 1 } .
	= sum : show [ show show term round.best ]
	; %% "\(hand) -> \(target): \(round.best.value) = \(sum), of \(round.tried) tried"
}
; %% "\(exact) exact"
