# A Unix filter after m4, word by word, on the first N lines. Each further argument is a macro: a name and
  its body. A body is pushed back and read again. The built-in macros take the words that follow them. #
= builtins [
	dnl { = words ( ) }
	line { +( words %% "\(number)" }
	len { = n $ .| -( words "" +( words %% "\(n)" }
	quote { = next -( words :- next +) out %% "<\(next)>" }
	paste { +( words + .| -( words "" .| -( words "_" }
	ifdef { = next -( words :- next +( words ? =. macros..next {: "no" } {: "yes" } }
	count { = counter + counter 1 +( words %% "\(counter:%06d)" }
]

= macros [ ]
~ (> Args 2 {
	= body %/ _
	= name -( body
	= macros..name [ body body uses 0 ]
}

= counter 0
~ %~ Args.1 {
	= number + _ 1
	= line << _< "ln" :- line
	= words %/ line
	= out ( )
	~ {
		= word -( words :- word
		= macro macros..word
		? {
			! =. macro { =^ macro.uses + _ 1 = words + macro.body words }
			! =. builtins..word { : builtins..word __ }
			_+ { +) out word }
		}
	}
	= text .| -( out ""
	~ out { = text + + text " " _ }
	; text
}
~ macros { = macro .. macros _ ; %% "\(macro.uses:%8d) \(_)" }
