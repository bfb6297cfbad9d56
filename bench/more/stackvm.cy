# The stack machine of Rosetta Code's compiler tasks, with an assembler. Its program prints the perfect
  numbers up to N, and then how many are abundant. An operator is any binary command of CY, run by eval. #
= source "
	push 0 store abundant  push 2 store n
	label next
		fetch n fetch limit <= jz end
		fetch n call divisors store sum
		fetch sum fetch n == jz imperfect  fetch n print
		label imperfect
		fetch sum fetch n > jz step  fetch abundant push 1 + store abundant
		label step
		fetch n push 1 + store n  jmp next
	label end
		fetch abundant print halt

	label divisors
		store m  push 1  push 2 store d
		label try
			fetch d dup * fetch m <= jz done
			fetch m fetch d % push 0 == jz skip
			fetch d +
			fetch d dup * fetch m != jz skip
			fetch m fetch d / +
			label skip
			fetch d push 1 + store d  jmp try
		label done
		ret
"

# Each instruction links to the next, and a jump also to its target. #
= assemble {
	= words %/ source
	= start [ ] = last start = labels [ ] = jumps ( )
	~ {
		= op -( words :- op
		? == op "label" { = name -( words = labels..name last } {
			= step [ op op ]
			? {
				== op "push" { = step.value %~ -( words }
				@ ( "fetch" "store" ) op { = step.name -( words }
				@ ( "jmp" "jz" "call" ) op { = step.name -( words +) jumps step }
				! @ ( "dup" "ret" "print" "halt" ) op { = step.operator op = step.op "binary" }
			}
			= last.next step = last step
		}
	}
	~ jumps { = name _.name = _.target labels..name.next }
	:= start.next
}

= actions [
	push { +) stack step.value }
	fetch { +) stack .. data step.name }
	store { = name step.name = data..name -) stack }
	dup { = top -) stack +) stack top +) stack top }
	binary { = b -) stack = a -) stack +) stack ` step.operator a b }
	jmp { = pc step.target }
	jz { ? -) stack . { = pc step.target } }
	call { +) returns =^ pc step.target }
	ret { = pc -) returns }
	print { ;; -) stack }
	halt { = pc . }
]

!! [ actions actions pc : assemble [ source source ] stack ( ) returns ( ) data [ limit %~ Args.1 ] steps 0 ]
~ {
	:- pc
	= step =^ pc _.next
	= steps + steps 1
	: .. actions step.op __
}
; %% "\(steps) steps"
