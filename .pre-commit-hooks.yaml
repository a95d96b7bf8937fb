- id: marcsmith-check
  name: generated files are up to date
  description: Fails if the schema has problems, or if `marcsmith generate` would change a file.
  entry: marcsmith generate --check
  language: python
  pass_filenames: false
  files: \.ya?ml$|(^|/)(templates|generated)/
