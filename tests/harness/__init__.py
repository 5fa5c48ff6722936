"""What the end-to-end tests, the benchmarks and the tools share. No test is in here."""
