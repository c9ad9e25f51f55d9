"""A plain reference of the verification documents, and the example cases it works out."""
