# yaml-language-server: $schema=../metaschema.json
tag: "030"
use: bibliographic/030
definition:
  en: >-
    The six-character code by which scientific indexes know the periodical held, repeated from the
    bibliographic record.
  fr: >-
    Code de six caractères par lequel les index scientifiques désignent le périodique détenu, repris de la
    notice bibliographique.
repeatable: false
conventions: [not-in-embedded-holdings]
