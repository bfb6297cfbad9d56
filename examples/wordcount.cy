# A text filter: counts the words of standard input, and draws a bar for each that is repeated. #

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

= counts []
~ {
	= line : readLine []
	# At the end of the input the line is NOVALUE, on which `:-` leaves the loop. #
	:- line
	~ %/ line {
		= word _
		= counts..word + .| counts..word 0 1
	}
}

# A map keeps its keys in order. #
~ counts {
	= word _
	= count counts..word
	= bar ""
	~ count { = bar + bar "*" }
	? > count 1 { ; %% "\(count:%3d) \(bar) \(word)" } .
}
