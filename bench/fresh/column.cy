# Like column -t: the first N lines as a table, with a number before each row. #
= padded {
	~ - width $ text { = text + text " " }
	:= text
}
= rows ( )
= widths ( )
~ %~ Args.1 {
	= line << _< "ln" :- line
	= row %/ line
	+) rows row
	= wider ( )
	~ row {
		= width .| -( widths 0
		+) wider ? > $ _ width {: $ _ } {: width }
	}
	= widths + wider widths
}
= number 0
~ rows {
	= row _
	= number + number 1
	= line %% "\(number:%7d)"
	~ $ row {
		= i _
		= line + + line " | " : padded [ text row..i width widths..i ]
	}
	; line
}
