# A sed for whole words, over the first N lines. Each further argument is an address and a command:
  "all", "every N", "has WORD" or "from WORD WORD", then "s OLD NEW", "i TEXT", "d", "p", "h", "G", "x" or "=". #
= addresses [
	all [ arity 0 test { := _+ } ]
	every [ arity 1 test { := == 0 % number %~ rule.where.0 } ]
	has [ arity 1 test { := @ line rule.where.0 } ]
	from [ arity 2 test {
		= inside | rule.open @ line rule.where.0
		= rule.open & inside ! & rule.open @ line rule.where.1
		:= inside
	} ]
]

= print {
	= text "" = gap ""
	~ line { = text + + text gap _ = gap " " }
	; text
}

# A command that gives a value ends the work on its line. #
= commands [
	s {
		= old rule.with.0 = changed ( )
		~ line { +) changed ? == _ old {: rule.with.1 } {: _ } }
		= line changed
	}
	i { ; rule.with.0 }
	d { := _+ }
	p print
	h { = hold line }
	G { = line + line hold }
	x { = line =^ hold line }
	"=" { ;; number }
]

= script ( )
~ (> Args 2 {
	= words %/ _
	= address .. addresses -( words
	= where (< words address.arity
	= words (> words address.arity
	+) script [ test address.test where where open _- run .. commands -( words with words ]
}

= hold ( )
~ %~ Args.1 {
	= number + _ 1
	= input << _< "ln" :- input
	= line %/ input
	= deleted ~ script {
		= rule _
		:+ ? : rule.test __ rule.run .
	}
	? =. deleted print .
}
