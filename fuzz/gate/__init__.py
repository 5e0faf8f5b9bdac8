"""Holds a campaign to a baseline, question by question. How findings are grouped decides nothing here."""
