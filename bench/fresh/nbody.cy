# n-body, after the Benchmarks Game, in whole numbers: five bodies in a box, with a softened force. #
= root {
	= x 40000
	~ {
		= better / + x / n x 2
		:- -. < better x
		= x better
	}
	:= x
}
= pull {
	= dx / - b.x a.x 1000 = dy / - b.y a.y 1000 = dz / - b.z a.z 1000
	= square + + + * dx dx * dy dy * dz dz 10000
	= cube / * square : root [ n square ] 1000
	= a.vx + a.vx / * dx b.mass cube = b.vx - b.vx / * dx a.mass cube
	= a.vy + a.vy / * dy b.mass cube = b.vy - b.vy / * dy a.mass cube
	= a.vz + a.vz / * dz b.mass cube = b.vz - b.vz / * dz a.mass cube
}
= drift {
	= x % + x vx 10000000
	= y % + y vy 10000000
	= z % + z vz 10000000
}
= bodies (
	[ x 0 y 0 z 0 vx 0 vy 0 vz 0 mass 40000000 ]
	[ x 4841000 y -1160000 z -103000 vx 21000 vy 88000 vz -800 mass 38000 ]
	[ x 8343000 y 4124000 z -403000 vx -31000 vy 57000 vz 260 mass 11000 ]
	[ x 2894000 y -5111000 z -223000 vx 71000 vy 41000 vz -340 mass 1700 ]
	[ x 5379000 y -5919000 z 179000 vx 52000 vy 47000 vz -1100 mass 2000 ]
)
~ %~ Args.1 {
	~ $ bodies {
		= i _
		~ (> bodies + i 1 { : pull [ root root a bodies..i b _ ] }
	}
	~ bodies { : drift _ }
}
~ bodies { ; %% "\(_.x) \(_.y) \(_.z)" }
