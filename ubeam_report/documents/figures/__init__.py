"""The drawings and plots of the report."""
