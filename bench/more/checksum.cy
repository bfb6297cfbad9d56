# A 64-bit hash whose step is a helper block, so wide values pass through calls. #
= step { := * + hash byte 1099511628211 }
= digest {
	= hash -3750763034362895579
	~ bytes { = hash : step [ hash hash byte _ ] }
	:= + hash / hash 4294967296
}
= bytes ()
~ 64 { +) bytes % * _ 37 256 }
= total 0
~ %~ Args.1 {
	-( bytes
	+) bytes % _ 251
	= total + total : digest [ step step bytes bytes ]
}
;; total
