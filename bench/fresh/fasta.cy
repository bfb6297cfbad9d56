# fasta, after the Benchmarks Game: a repeated sequence and two random ones, in lines of sixty. #
= cumulative {
	= table ( )
	= sum 0
	~ weights {
		= letter _
		= sum + sum weights..letter
		+) table [ letter letter below / * sum 139968 100 ]
	}
	:= table
}
= random {
	= seed % + * seed 3877 29573 139968
	:= ~ table { :+ ? < seed _.below {: _.letter } . }
}
= repeated {
	= at % + at 1 $ letters
	:= letters..at
}
= write {
	; + ">" title
	= line ""
	~ count {
		= line + line : source.next source
		? == $ line 60 { ; line = line "" } .
	}
	? > $ line 0 { ; line } .
}
= n %~ Args.1
: write [ title "ONE repeat" count * n 2 source [ next repeated at -1 letters %/ "G A T T A C A G G C T C A C G C C T G T A A T" ] ]
= codes [ a 27 c 12 g 12 t 27 B 2 D 2 H 2 K 2 M 2 N 2 R 2 S 2 V 2 W 2 Y 2 ]
= source [ next random seed 42 table : cumulative [ weights codes ] ]
: write [ title "TWO ambiguity codes" count * n 3 source source ]
= source.table : cumulative [ weights [ a 30 c 20 g 20 t 30 ] ]
: write [ title "THREE frequencies" count * n 5 source source ]
