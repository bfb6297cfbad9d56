# Shortest routes by Dijkstra's method: a map as a set, looped over again after every change. #
= towns 1500
= seed 7
= roads []
~ towns {
	= from %% "t\(_)"
	= out ()
	~ 8 {
		= seed % * seed 48271 2147483647
		= to % seed towns
		+) out [ to %% "t\(to)" length + 1 % seed 97 ]
	}
	= roads..from out
}
= distances {
	= known []
	= known..from 0
	= open []
	= open..from _+
	~ {
		:- -. open
		= nearest .
		= least 1000000
		~ open {
			= town _
			? < known..town least {
				= nearest town
				= least known..town
			} .
		}
		- open nearest
		~ roads..nearest {
			= to _.to
			= length + least _.length
			? < length .| known..to 1000000 {
				= known..to length
				= open..to _+
			} .
		}
	}
	:= known
}
= total 0
~ %~ Args.1 {
	= known : distances [ roads roads from %% "t\(_)" ]
	~ known { = total + total .. known _ }
}
;; total
