# Like compress: the LZW codes of the first N bytes, sixteen to a line. The table starts again when it is full. #
= emit {
	= line + line %% "\(code:%04x)"
	= count + count 1
	? == % count 16 0 { ; line = line "" } .
}
= out [ line "" count 0 ]
= table [ ]
= free 256
= code << _< "c"
~ - %~ Args.1 1 {
	= byte << _< "c" :- byte
	= pair + * code 256 byte
	= key %% "\(pair)"
	? =. table..key {
		= out.code code
		: emit out
		= table..key free
		= free + free 1
		? == free 16384 { = table [ ] = free 256 } .
		= code byte
	} { = code table..key }
}
= out.code code
: emit out
; out.line
; %% "\(out.count) codes"
