# A calculator built on eval. Each line of input is in reverse Polish notation, such as `3 4 + 2 *`. #
= operators %/ "+ - * / %"
~ {
	= line << _< "ln"
	:- line
	= stack ()
	~ %/ line {
		= word _
		? @ operators word {
			= right -) stack
			= left -) stack
			# Eval puts the command that `word` spells in its own place, where it finds two operands. #
			+) stack ` word left right
		} {
			+) stack %~ word
		}
	}
	= result -) stack
	? =. result . { ; %% "\(line) = \(result)" }
}
