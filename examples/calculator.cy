# A calculator built on eval. Each line of input is in reverse Polish notation, such as `3 4 + 2 *`. #

# Like `<< _< "ln"`, but drops what Windows adds to a text: a byte-order mark, and byte 13 on each line. #
= readLine {
	= mark ""
	~ ( 0xEF 0xBB 0xBF ) { = mark %% "\(mark)\(_:%c)" }
	= line .
	~ {
		= byte << _< "b"
		:- byte
		= line .| line ""
		:+ -. == byte 10
		? != byte 13 { = line %% "\(line)\(byte:%c)" } .
		? == line mark { = line "" } .
	}
	:= line
}

= operators %/ "+ - * / %"
~ {
	= line : readLine []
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
