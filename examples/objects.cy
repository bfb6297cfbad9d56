# Maps as objects. A method is a block that is called with the object as its namespace. #
= robot {
	# `__` is the namespace itself, so a block that returns it is a constructor. #
	= x 0
	= y 0
	= dx 0
	= dy 1
	= forward {
		= x + x dx
		= y + y dy
	}
	= left { = dy =^ dx - 0 dy }
	= right { = dx =^ dy - 0 dx }
	= report { ; %% "\(name) is at \(x), \(y)" }
	:= __
}

= obey {
	~ %/ orders { : .. who _ who }
}

= ada : robot [ name "Ada" ]
= bob : robot [ name "Bob" ]
: obey [ who ada orders "forward forward right forward report" ]
: obey [ who bob orders "left forward left forward forward report" ]
: obey [ who ada orders "right forward forward forward report" ]
