"""The text of an enquiry that comes as a file."""
