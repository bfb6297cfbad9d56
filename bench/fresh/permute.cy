# Permute, after Are We Fast Yet: all orders of six cells by swapping, with a checksum of the ends. #
= swap {
	= first %% "\(i)"
	= second %% "\(j)"
	= kept cells..first
	= cells..first cells..second
	= cells..second kept
}
= permute {
	= state.count + state.count 1
	? == n 0 { = state.sum + state.sum * state.cells.0 state.cells.5 } {
		= last - n 1
		: state.permute [ state state n last ]
		~ - 0 n {
			= i - _ 1
			: state.swap [ cells state.cells i last j i ]
			: state.permute [ state state n last ]
			: state.swap [ cells state.cells i last j i ]
		}
	}
}
= total 0
~ %~ Args.1 {
	= state [ count 0 sum 0 cells [ ] swap swap permute permute ]
	~ 6 { = key %% "\(_)" = state.cells..key + _ 1 }
	: permute [ state state n 6 ]
	= total + total state.count
}
; %% "\(state.count) \(state.sum) \(total)"
