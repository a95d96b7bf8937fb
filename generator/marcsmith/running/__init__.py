"""Runs the work: finds the files, cuts them into batches, and shares those among workers."""
