"""Turns resolved trees into the model, reporting what the metaschema cannot see."""
