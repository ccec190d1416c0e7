"""The models of the bridge file, and the checks between its parts."""
