"""The rings of Schur P- and Q-functions, their K-theoretic analogues and duals, and spin characters."""
