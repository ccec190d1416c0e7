"""Cross-sections: their shapes and materials, moment-curvature, and interaction."""
