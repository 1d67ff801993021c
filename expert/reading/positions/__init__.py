"""The separate jobs of one enquiry."""
