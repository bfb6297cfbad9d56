# The sieve of Eratosthenes. A list element cannot be assigned, so a map holds the crossed-out numbers. #
= countPrimes {
	= crossed []
	= count 0
	~ - limit 2 {
		= n + _ 2
		= key %% "\(n)"
		? =. crossed..key {
			= count + count 1
			:- -. <= n / limit n
			= multiple * n n
			~ {
				:- -. < multiple limit
				= key %% "\(multiple)"
				= crossed..key _+
				= multiple + multiple n
			}
		} .
	}
	:= count
}
= total 0
~ %~ Args.1 { = total + total : countPrimes [ limit + 100000 _ ] }
;; total
