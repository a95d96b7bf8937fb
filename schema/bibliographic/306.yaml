# yaml-language-server: $schema=../metaschema.json
tag: "306"
label: {en: Playing time, fr: Durée d'exécution}
definition:
  en: >-
    How long a recording or a piece of music lasts, as six digits (hhmmss), for the whole or for each part. Readers
    get the same from 300 or a note.
  fr: >-
    Durée d'un enregistrement ou d'une pièce musicale, en six chiffres (hhmmss), pour l'ensemble ou pour chaque
    partie. Le lecteur la trouve en 300 ou en note.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Playing time, fr: Durée d'exécution}
    definition:
      en: >-
        Hours, minutes and seconds, two digits each, with zeros where there are none: 000745 for 7 min 45 s.
        Give either the whole or each part in its own subfield. An approximate time is entered as if exact.
      fr: >-
        Heures, minutes et secondes, sur deux chiffres chacune, avec des zéros au besoin : 000745 pour 7 min
        45 s. On donne soit l'ensemble, soit chaque partie dans sa sous-zone. Une durée approximative
        s'inscrit comme si elle était exacte.
    repeatable: true
    pattern: "[0-9]{6}"
    form: {en: "a duration, hhmmss", fr: "une durée, hhmmss"}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - check:
      of: "a"
      pattern: "..[0-5].[0-5]."
      form:
        en: hhmmss, with minutes and seconds under 60
        fr: hhmmss, avec moins de 60 minutes et de 60 secondes
    severity: notice
    note:
      en: "Carry the minutes over into hours: 90 minutes is 013000."
      fr: "Convertissez les minutes en heures : 90 minutes s'écrit 013000."
examples:
  - "306 ##$a002748$a010512"
