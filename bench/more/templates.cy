# Formats that are data, filled from the namespace. #
= forms ( "\(name) has \(n) items" "\(n:%5d): \(name)" "total \(total)" )
= name "Ada"
= total 0
~ %~ Args.1 {
	= n _
	~ forms { = total + total $ %% _ }
}
;; total
