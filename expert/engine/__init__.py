"""Stratified forward chaining that keeps a proof of every fact."""
