# Vérifie les règles locales, et que les fichiers générés sont à jour, à chaque envoi vers GitHub.
# Ailleurs, lancez les trois mêmes commandes.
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
      # Indiquez ici l'adresse du dépôt de marcsmith et une révision, pour que la version soit toujours la même.
      - run: pip install "git+ADRESSE-DE-MARCSMITH@UNE-REVISION"
      - run: marcsmith lint
      - run: marcsmith generate --check
      # Pour vérifier aussi des notices, nommez vos propres fichiers : les exemples sont fautifs à dessein.
      # - run: marcsmith validate export/
