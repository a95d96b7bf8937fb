"""What the XSD and Schematron targets share: the rules of a format as XPath tests on MARCXML."""
