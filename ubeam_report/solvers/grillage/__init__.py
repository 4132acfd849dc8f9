"""The composite deck as a plane grillage, and the envelopes of the loads that it carries."""
