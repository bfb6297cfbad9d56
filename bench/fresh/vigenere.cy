# Enciphers the small letters of the first N lines with a key, as tr does with a table. #
= shifts ( 11 4 12 14 13 )
= turn 0
~ %~ Args.1 {
	= line ""
	= ended ~ {
		= byte << _< "c"
		:+ -. =. byte
		:+ ? == byte 10 {: _- } .
		? & >= byte 97 <= byte 122 {
			= byte + 97 % + - byte 97 shifts..turn 26
			= turn % + turn 1 $ shifts
		} .
		= line + line %% "\(byte:%c)"
	}
	:+ -. ended
	; line
}
