# Blocks are values: map, filter and a quicksort, each of which takes a block. #
= map {
	= out ()
	~ list { +) out : change [ x _ ] }
	:= out
}

= filter {
	= out ()
	~ list {
		= x _
		? : keep [ x x ] { +) out x } .
	}
	:= out
}

= sort {
	:+ ? < $ list 2 {: list } .
	= low ()
	= high ()
	~ (> list 1 {
		= x _
		+) ? : before [ a x b list.0 ] {: low } {: high } x
	}
	= low : sort [ sort sort list low before before ]
	= high : sort [ sort sort list high before before ]
	:= + + low ( list.0 ) high
}

= planets %/ "Mercury Venus Earth Mars Jupiter Saturn Uranus Neptune"
;; : map [ list planets change { := $ x } ]
;; : filter [ list planets keep { := %$ x "s" } ]
;; : sort [ sort sort list planets before { := < a b } ]
;; : sort [ sort sort list planets before { := < $ a $ b } ]
