# yaml-language-server: $schema=.marcsmith/profile.json
# Les règles de votre bibliothèque, superposées à la norme. Ce que ce fichier ne nomme pas reste inchangé.
# La première ligne active la saisie assistée dans tout éditeur doté du serveur de langage YAML.
profile: maison
label: Règles locales

# Partez d'autres profils : un profil fourni, ou un chemin à partir de ce fichier.
# extends: [oclc]

formats:
  bibliographic:
    # Règles sur la notice entière. Celle-ci exige une zone 255 pour une carte (Guide/06 e ou f).
    # rules:
    #   - {when: {position: {LDR/06: [e, f]}}, require: ["255"]}

    fields:
      # Exigez une zone, et ne gardez que certains codes dans l'une de ses sous-zones.
      "040":
        required: true
        subfields:
          "b": {required: true, codelist: languages, restrict: [eng, fre]}

      # Interdisez une zone. Une sous-zone accepte aussi `forbidden`.
      # "260": {forbidden: true}

      # Ne gardez que certaines valeurs d'un indicateur.
      # "650": {indicator2: {restrict: ["0", "6", "7"]}}

      # Une zone locale, comme 949, accepte n'importe quel contenu tant que vous ne la définissez pas ici.
