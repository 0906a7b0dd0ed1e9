"""Questions asked of many designs."""
