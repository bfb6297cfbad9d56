# A stack machine whose operators are found by eval. #
= words %/ "3 4 + 2 * 7 - dup * 1000 % 5 + x + 97 %"
= operators ( "+" "-" "*" "%" )
= sum 0
~ %~ Args.1 {
	= x _
	= stack ()
	~ words {
		? {
			@ operators _ { = b -) stack = a -) stack +) stack ` _ a b }
			== _ "dup" { +) stack .. stack - $ stack 1 }
			== _ "x" { +) stack x }
			_+ { +) stack %~ _ }
		}
	}
	= sum + sum stack.0
}
;; sum
