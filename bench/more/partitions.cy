# Dynamic programming with a map: a recursion that remembers its results under formatted keys. #
= count {
	:+ ? == n 0 {: 1 } .
	:+ ? | < n 0 == most 0 {: 0 } .
	= key %% "\(n),\(most)"
	:+ memo..key
	= with : count [ count count memo memo n - n most most most ]
	= without : count [ count count memo memo n n most - most 1 ]
	= memo..key % + with without 1000000007
	:= memo..key
}
= total 0
~ %~ Args.1 {
	= n + 200 % _ 50
	= total + total : count [ count count memo [] n n most n ]
}
;; total
