# A filter that takes the first N lines as pages of 40, and lists the five words of each page with the best tf-idf. #

# The base 2 logarithm of a / b, in 256ths, by repeated squaring. #
= log2 {
	= x / * a 4096 b = result 0
	~ { :- -. >= x 8192 = x / x 2 = result + result 1 }
	~ 8 {
		= x / * x x 4096
		= result * result 2
		? >= x 8192 { = x / x 2 = result + result 1 } .
	}
	:= result
}

= pages ( ) = spread [ ]
~ %~ Args.1 {
	= line << _< "ln" :- line
	? == 0 % _ 40 { = page [ ] +) pages page } .
	~ %/ line {
		= word _
		? =. page..word {
			= page..word 1
			= spread..word + 1 .| spread..word 0
		} { =^ page..word + _ 1 }
	}
}

= weight [ ]
~ spread { = word _ = weight..word : log2 [ a $ pages b spread..word ] }

= number 0
~ pages {
	= page _ = best ( )
	~ page {
		= word _
		= score * page..word weight..word
		? ? < $ best 5 {: _+ } {: > score best.4.score } {
			= rank 0
			~ best { :- -. >= _.score score = rank + rank 1 }
			= best + + (< best rank ( [ word word score score ] ) (<> best rank 4
		} .
	}
	=^ number + _ 1
	= text %% "\(number:%6d):"
	~ best { = text + text %% " \(_.word)=\(_.score)" }
	; text
}
= size $ spread
; %% "\(number) pages, \(size) distinct words"
