"""From the model to files. Each target is a package here with an `artefacts` function."""

TARGETS = ("python", "jsonschema", "xsd", "schematron", "avram", "html")
