# A mutable binary search tree of maps: a loop inserts, and a recursion measures. #
= insert {
	~ {
		:+ ? == key node.key { = node.count + node.count 1 := node } .
		? < key node.key {
			? =. node.left { = node.left [ key key count 0 left . right . ] } .
			= node node.left
		} {
			? =. node.right { = node.right [ key key count 0 left . right . ] } .
			= node node.right
		}
	}
}
= weigh {
	:+ ? =. node {: 0 } .
	= left : weigh [ weigh weigh node node.left depth + depth 1 ]
	= right : weigh [ weigh weigh node node.right depth + depth 1 ]
	:= + * depth node.count + left right
}
= root [ key 25000 count 0 left . right . ]
= x 1
~ %~ Args.1 {
	= x % * x 48271 2147483647
	: insert [ node root key % x 50000 ]
}
;; : weigh [ weigh weigh node root depth 1 ]
