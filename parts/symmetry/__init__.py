"""Parts that are their own mirror image in the mid-plane, for half the work."""
