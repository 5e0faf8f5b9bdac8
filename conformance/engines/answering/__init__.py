"""The engine's side of the protocol: reads requests, and replies through an adapter."""
