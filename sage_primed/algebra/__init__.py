"""The rings of Schur P- and Q-functions, their K-theoretic analogues, and their structure constants."""
