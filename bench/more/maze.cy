# Breadth-first search on a grid: lists of lists of cells, and a list as the queue. #
= size 100
= seed 1
= grid ()
~ size {
	= y _
	= row ()
	~ size {
		= seed % * seed 48271 2147483647
		+) row [ x _ y y wall == 0 % seed 4 seen -1 steps 0 ]
	}
	+) grid row
}
= moves ( ( 1 0 ) ( 0 1 ) ( -1 0 ) ( 0 -1 ) )
= total 0
~ %~ Args.1 {
	= round _
	= at % round size
	= start grid..at..at
	= start.seen round
	= start.steps 0
	= queue ( start )
	~ {
		= cell -( queue
		:- cell
		= total + total cell.steps
		~ moves {
			= x + cell.x _.0
			= y + cell.y _.1
			? & & >= x 0 < x size & >= y 0 < y size {
				= next grid..y..x
				? | next.wall == next.seen round . {
					= next.seen round
					= next.steps + cell.steps 1
					+) queue next
				}
			} .
		}
	}
}
;; total
