# Boyer, from the Gabriel suite: rewrites a formula by lemmas, then checks that it is a tautology. #
= arity [ true 0 false 0 zero 0 nil 0 f 1 not 1 fix 1 zerop 1 reverse 1 length 1 and 2 or 2 implies 2
	equal 2 plus 2 times 2 difference 2 remainder 2 lessp 2 append 2 member 2 if 3 ]

# Terms are written in prefix form. A word with no arity is a variable, and has no args. #
= prover [ arity arity lemmas [ ] rewrites 0
	parse {
		= op -( words
		:+ ? =. p.arity..op {: [ op op ] } .
		= args ( )
		~ p.arity..op { +) args : p.parse [ p p words words ] }
		:= [ op op args args ]
	}
	substitute {
		:+ ? =. term.args {: .| .. bound term.op term } .
		= args ( )
		~ term.args { +) args : p.substitute [ p p term _ bound bound ] }
		:= [ op term.op args args ]
	}
	same {
		:+ ? != a.op b.op {: _- } .
		:+ ~ $ .| a.args ( ) {
			= i _
			:+ ? : p.same [ p p a a.args..i b b.args..i ] . {: _- }
		}
		:= _+
	}
	match {
		= op pattern.op
		:= ? {
			! =. pattern.args {
				:+ ? != op term.op {: _- } .
				:+ ~ $ pattern.args {
					= i _
					:+ ? : p.match [ p p pattern pattern.args..i term term.args..i bound bound ] . {: _- }
				}
				:= _+
			}
			=. bound..op { = bound..op term := _+ }
			_+ {: : p.same [ p p a term b bound..op ] }
		}
	}
	rewrite {
		= p.rewrites + p.rewrites 1
		:+ ? =. term.args {: term } .
		= args ( )
		~ term.args { +) args : p.rewrite [ p p term _ ] }
		= term [ op term.op args args ]
		:+ ~ .| .. p.lemmas term.op ( ) {
			= lemma _ = bound [ ]
			:+ ? : p.match [ p p pattern lemma.from term term bound bound ] {
				:= : p.rewrite [ p p term : p.substitute [ p p term lemma.to bound bound ] ]
			} .
		}
		:= term
	}
	among { := ! =. ~ terms { :+ -. : p.same [ p p a term b _ ] } }
	known {
		:+ ? | == term.op "true" : p.among [ p p term term terms yes ] {: _+ } .
		:+ ? | == term.op "false" : p.among [ p p term term terms no ] {: _- } .
	}
	tautology {
		:+ : p.known __
		:+ ? != term.op "if" {: _- } .
		= test term.args.0
		= truth : p.known [ p p term test yes yes no no ]
		:= ? {
			=. truth {
				:= ? : p.tautology [ p p term term.args.1 yes + ( test ) yes no no ] {
					:= : p.tautology [ p p term term.args.2 yes yes no + ( test ) no ]
				} {: _- }
			}
			truth {: : p.tautology [ p p term term.args.1 yes yes no no ] }
			_+ {: : p.tautology [ p p term term.args.2 yes yes no no ] }
		}
	}
]
= read { := : p.parse [ p p words %/ text ] }

~ (
	"and p q  if p if q true false false"
	"or p q  if p true if q true false"
	"not p  if p false true"
	"implies p q  if p if q true false true"
	"if if a b c d e  if a if b d e if c d e"
	"plus plus x y z  plus x plus y z"
	"equal plus a b zero  and zerop a zerop b"
	"equal plus a b plus a c  equal fix b fix c"
	"difference x x  zero"
	"difference plus x y x  fix y"
	"times x plus y z  plus times x y times x z"
	"times times x y z  times x times y z"
	"append append x y z  append x append y z"
	"reverse append a b  append reverse b reverse a"
	"member x append a b  or member x a member x b"
	"length reverse x  length x"
	"lessp remainder x y y  not zerop y"
) {
	= words %/ _
	= from : prover.parse [ p prover words words ]
	= op from.op
	= prover.lemmas..op .| prover.lemmas..op ( )
	+) prover.lemmas..op [ from from to : prover.parse [ p prover words words ] ]
}

= bound [
	x : read [ p prover text "f plus plus a b plus c zero" ]
	y : read [ p prover text "f times times a b plus c d" ]
	z : read [ p prover text "f reverse append append a b nil" ]
	u : read [ p prover text "equal plus a b difference x y" ]
	w : read [ p prover text "lessp remainder a b member a length b" ]
]
= claim : read [ p prover text "implies and implies x y and implies y z and implies z u implies u w implies x w" ]
~ %~ Args.1 {
	= term : prover.rewrite [ p prover term : prover.substitute [ p prover term claim bound bound ] ]
	= verdict ? : prover.tautology [ p prover term term yes ( ) no ( ) ] {: "proved" } {: "not proved" }
	; %% "\(verdict) after \(prover.rewrites) rewrites"
}
