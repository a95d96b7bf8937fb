"""From YAML files to a checked, resolved, frozen model."""
