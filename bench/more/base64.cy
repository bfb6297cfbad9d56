# base64 of the input, up to N lines of 76 characters. #
= digits ( )
~ ( [ first 65 count 26 ] [ first 97 count 26 ] [ first 48 count 10 ] ) {
	= first _.first
	~ _.count { = code + first _ +) digits %% "\(code:%c)" }
}
+) digits "+" +) digits "/"
~ %~ Args.1 {
	= line ""
	~ 19 {
		= a << _< "c" :- a
		= b << _< "c"
		= c << _< "c"
		= group + + * a 65536 * .| b 0 256 .| c 0
		= line + + line .. digits / group 262144 .. digits % / group 4096 64
		= line + line ? =. b {: "=" } {: .. digits % / group 64 64 }
		= line + line ? =. c {: "=" } {: .. digits % group 64 }
	}
	:- -. line
	; line
}
