"""The languages of labels, messages and pages."""

LANGUAGES = ("en", "fr")
