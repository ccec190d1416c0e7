"""Design spectra."""
