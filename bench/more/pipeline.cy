# Higher-order blocks: map, filter and fold, each called with several blocks. #
= map {
	= out ()
	~ list { +) out : f [ x _ ] }
	:= out
}
= filter {
	= out ()
	~ list { = x _ ? : keep [ x x ] { +) out x } . }
	:= out
}
= fold {
	~ list { = acc : f [ acc acc x _ ] }
	:= acc
}
= numbers ()
~ 1000 { +) numbers _ }
= total 0
~ %~ Args.1 {
	= squares : map [ list numbers f { := * x x } ]
	= odd : filter [ list squares keep { := == 1 % x 2 } ]
	= digits : map [ list odd f { := % x 1000 } ]
	= large : filter [ list digits keep { := > x 100 } ]
	= total : fold [ list large acc total f { := % + * acc 31 x 1000003 } ]
	= total + total : fold [ list digits acc 0 f { := ? > x acc {: x } {: acc } } ]
}
;; total
