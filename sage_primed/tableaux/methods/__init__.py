"""The methods of tableaux with one letter in each box, a subject in each file."""
