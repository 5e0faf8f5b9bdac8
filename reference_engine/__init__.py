"""The oracle: pattern text -> tree -> answer, under the rules of a dialect."""
