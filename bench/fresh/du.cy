# du -h -t KILOBYTES of a listing of N files. The first three words of a line are the file's folder,
  and the length of the line, squared, is its size. #
= human {
	= tenths * bytes 10
	:= ~ ( "B" "K" "M" "G" "T" ) {
		:+ ? < tenths 10240 {
			= whole / tenths 10 = part % tenths 10
			:= %% "\(whole:%4d).\(part)\(_)"
		} .
		= tenths / tenths 1024
	}
}

# Prints the folders that are large enough, the inner ones first, and gives the totals of this one. #
= walk {
	= total [ bytes folder.bytes files folder.files ]
	~ folder.children {
		= name _
		= inner : du.walk [ du du folder folder.children..name path %% "\(path)/\(name)" ]
		=^ total.bytes + _ inner.bytes
		=^ total.files + _ inner.files
	}
	? >= / total.bytes 1024 du.least {
		= size : du.human [ bytes total.bytes ]
		; %% "\(size) \(total.files:%7d) \(path)"
	} .
	:= total
}

= root [ bytes 0 files 0 children [ ] ]
~ %~ Args.1 {
	= line << _< "ln" :- line
	= folder root
	~ (< %/ line 3 {
		= name _
		? =. folder.children..name { = folder.children..name [ bytes 0 files 0 children [ ] ] } .
		= folder folder.children..name
	}
	= folder.bytes + folder.bytes * $ line $ line
	= folder.files + folder.files 1
}
: walk [ du [ walk walk human human least %~ Args.2 ] folder root path "." ]
