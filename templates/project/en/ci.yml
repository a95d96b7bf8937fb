# Checks the house rules, and that the generated files are up to date, on every push to GitHub.
# Elsewhere, run the same three commands.
name: marcsmith
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      # Put the address of marcsmith's repository here, and a commit, so that every run uses the same release.
      - run: pip install "git+URL-OF-MARCSMITH@A-COMMIT"
      - run: marcsmith lint
      - run: marcsmith generate --check
      # To check records too, name your own files: the samples have faults on purpose.
      # - run: marcsmith validate export/
