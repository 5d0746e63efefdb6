"""What every ring with a basis of strict partitions shares."""
