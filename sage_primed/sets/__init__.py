"""What sets of any kind share: lazy listing, counting, sampling and graphs."""
