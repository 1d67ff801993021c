"""What a person sees of an answer. Front ends only draw it."""
