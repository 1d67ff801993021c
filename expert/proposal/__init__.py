"""A proposal for a customer: one model, written as PDF, HTML, workbook or mail."""
