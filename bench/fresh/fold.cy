# fold -s -w WIDTH of the first N lines, read byte by byte. A tab goes on to the next multiple of 8. #
= advance { := ? == c 9 {: + column - 8 % column 8 } {: + column 1 } }
= print {
	= text ""
	~ bytes { = text + text %% "\(_:%c)" }
	; text
}

# Prints the pending bytes up to their last blank, or all of them if there is none, and keeps the rest. #
= wrap {
	= cut .| ~ - 0 $ pending { :+ ? @ ( 32 9 ) .. pending - _ 1 {: _ } . } $ pending
	: print [ bytes (< pending cut ]
	= pending (> pending cut
	= column 0
	~ pending { = column : advance [ column column c _ ] }
}

= lines %~ Args.1 = width %~ Args.2
= pending ( ) = column 0
~ {
	:- -. lines
	= c << _< "c" :- c
	? == c 10 {
		: print [ bytes =^ pending ( ) ]
		= column 0
		= lines - lines 1
	} {
		~ {
			= next : advance __
			:- -. & > next width > $ pending 0
			: wrap __
		}
		+) pending c
		= column next
	}
}
? > $ pending 0 { : print [ bytes pending ] } .
