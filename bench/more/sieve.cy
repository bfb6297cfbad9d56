# The sieve of Eratosthenes. A list element cannot be assigned, so a map holds the crossed-out numbers. #
= limit %~ Args.1
= crossed []
= count 0
= last 0
~ - limit 2 {
	= n + _ 2
	= key %% "\(n)"
	? =. crossed..key {
		= count + count 1
		= last n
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
; %% "\(count) primes, the last \(last)"
