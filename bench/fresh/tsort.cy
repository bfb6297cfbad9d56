# Like tsort. In the first N lines, of each pair of words the one that sorts first must come first. Prints each with its level. #
= nodes [ ]
= nodeOf {
	? =. nodes..name { = nodes..name [ name name after ( ) waiting 0 level 0 ] } .
	:= nodes..name
}
~ %~ Args.1 {
	= line << _< "ln" :- line
	= words %/ line
	~ {
		= a -( words
		= b -( words
		:- b
		? != a b {
			= from : nodeOf [ nodes nodes name ? < a b {: a } {: b } ]
			= to : nodeOf [ nodes nodes name ? < a b {: b } {: a } ]
			+) from.after to
			= to.waiting + to.waiting 1
		} .
	}
}
= ready ( )
~ nodes { = name _ ? == nodes..name.waiting 0 { +) ready nodes..name } . }
~ {
	= node -( ready :- node
	; %% "\(node.level) \(node.name)"
	~ node.after {
		? <= _.level node.level { = _.level + node.level 1 } .
		= _.waiting - _.waiting 1
		? == _.waiting 0 { +) ready _ } .
	}
}
