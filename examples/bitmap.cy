# A binary file reader: draws an uncompressed 24-bit BMP picture as text. The first argument names it. #
= name .| Args.1 "heart.bmp"
= file <~ name
:+ ? =. file { ; %% "cannot open \(name)" := 1 } .

# "c", "s" and "i" read little-endian numbers of 1, 2 and 4 bytes. #
= header []
~ (
	( "magic" "s" ) ( "size" "i" ) ( "reserved" "i" ) ( "offset" "i" ) ( "infoSize" "i" )
	( "width" "i" ) ( "height" "i" ) ( "planes" "s" ) ( "bits" "s" )
) {
	= field _.0
	= header..field .| << file _.1 0
}
:+ ? | != header.magic 0x4D42 != header.bits 24 { ; %% "\(name) is not a 24-bit BMP file" := 1 } .
; %% "\(name): \(header.width) by \(header.height) pixels, \(header.size) bytes"
~ - header.offset 30 { << file "c" }

= shades ( "@@" "**" ".." "  " )
= rows ()
~ header.height {
	= row ""
	~ header.width {
		= light + + << file "c" << file "c" << file "c"
		= row + row .. shades / light 192
	}
	# Each row is padded to a multiple of four bytes, and the bottom one comes first. #
	~ % header.width 4 { << file "c" }
	+( rows row
}
~ rows { ; %% "|\(_)|" }
