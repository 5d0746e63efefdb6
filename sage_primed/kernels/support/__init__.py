"""What the kernels of all subjects share: letters, checks, signals, memory and threads."""
