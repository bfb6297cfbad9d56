# A stack machine. Each instruction is a block from a table, run in the shared namespace. #
= ops [
	push { +) stack arg }
	load { +) stack registers..arg }
	store { = registers..arg -) stack }
	add { +) stack + -) stack -) stack }
	mul { +) stack * -) stack -) stack }
	mod { = divisor -) stack +) stack % -) stack divisor }
	jump { ? != 0 -) stack { = pc arg } . }
]
= code (
	( "load" "sum" ) ( "push" 31 ) ( "mul" ) ( "load" "n" ) ( "add" ) ( "push" 1000003 ) ( "mod" ) ( "store" "sum" )
	( "load" "n" ) ( "push" -1 ) ( "add" ) ( "store" "n" )
	( "load" "n" ) ( "jump" 0 )
)
= registers [ n %~ Args.1 sum 0 ]
= stack ()
= pc 0
~ {
	= instruction code..pc
	:- instruction
	= pc + pc 1
	= name instruction.0
	= arg instruction.1
	= op ops..name
	: op __
}
;; registers.sum
