"""Surveys in spreadsheets."""
