"""Text, LaTeX and plots. These modules load only when something is shown."""
