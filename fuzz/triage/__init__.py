"""From a question on which an engine and the reference differ to a small example, a cause and a verdict."""
