"""Cases, engines, the runner and baselines."""
