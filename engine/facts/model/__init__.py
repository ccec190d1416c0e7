"""From the bridge as it is drawn to the model that the analysis solves."""
