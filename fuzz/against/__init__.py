"""Two builds: only what the old one answers rightly, and the new one does not, is red."""
