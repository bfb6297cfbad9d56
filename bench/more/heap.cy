# A binary heap as an object with methods. Its slots are maps, as a list element cannot be assigned. #
= heap [
	slots ()
	value 0
	push {
		= i $ slots
		+) slots [ value value ]
		~ {
			:- -. > i 0
			= parent / - i 1 2
			:- -. > slots..parent.value value
			= slots..i.value slots..parent.value
			= i parent
		}
		= slots..i.value value
	}
	pop {
		= top slots.0.value
		= last -) slots
		= i 0
		~ {
			= child + * i 2 1
			:- -. < child $ slots
			= right + child 1
			? < right $ slots { ? < slots..right.value slots..child.value { = child right } . } .
			:- -. < slots..child.value last.value
			= slots..i.value slots..child.value
			= i child
		}
		? > $ slots 0 { = slots..i.value last.value } .
		:= top
	}
]
= x 1
= check 0
~ %~ Args.1 {
	~ 500 {
		= x % * x 48271 2147483647
		= heap.value % x 1000000
		: heap.push heap
	}
	~ 500 { = check % + * check 31 : heap.pop heap 1000003 }
}
;; check
