"""What every ring with a basis shares."""
