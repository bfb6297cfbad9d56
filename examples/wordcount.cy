# A text filter: counts the words of standard input, and draws a bar for each that is repeated. #
= counts []
~ {
	= line << _< "ln"
	# At the end of the input a read gives NOVALUE, on which `:-` leaves the loop. #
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
