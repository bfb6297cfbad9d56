# The towers of Hanoi, by recursion. The first argument is the number of discs. #

# A block sees only the map that it is called with, so it must be handed to itself. #
= move {
	:+ ? == discs 0 {: 0 } .
	= before : move [ move move discs - discs 1 from from to spare spare to ]
	; %% "disc \(discs): \(from) to \(to)"
	= after : move [ move move discs - discs 1 from spare to to spare from ]
	:= + + before 1 after
}

= discs %~ .| Args.1 "3"
= moves : move [ move move discs discs from "left" to "right" spare "middle" ]
; %% "\(moves) moves"
