# Blocks that do next to nothing, so that a call costs only the crossing. #
= add {: + a b }
= same {: value }
