# FizzBuzz, with a loop and a select. `~ 15` counts from 0 to 14 in the cursor, `_`. #
~ 15 {
	= n + _ 1
	# Given a block of pairs, `?` runs the branch of the first true one. `_+` is true. #
	; ? {
		== 0 % n 15 {: "FizzBuzz" }
		== 0 % n 3 {: "Fizz" }
		== 0 % n 5 {: "Buzz" }
		_+ {: %% "\(n)" }
	}
}
