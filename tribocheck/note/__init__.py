"""What a calculation note says, and its templates."""
