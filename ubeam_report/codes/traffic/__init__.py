"""Traffic models and combination rules, a module per code."""
