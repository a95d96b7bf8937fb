# yaml-language-server: $schema=../metaschema.json
tag: "020"
use: holdings/020
definition:
  en: >-
    In a series authority record, the ISBN of a multipart set, repeated from the bibliographic record for
    the set so that the two can be matched.
  fr: >-
    Dans une notice d'autorité de collection, ISBN d'un document en plusieurs parties, repris de la notice
    bibliographique de l'ensemble afin de pouvoir apparier les deux notices.
subfields:
  "a":
    definition:
      en: One valid ISBN of the set or of a volume, without hyphens. Each further ISBN takes another field.
      fr: >-
        Un ISBN valide de l'ensemble ou d'un volume, sans traits d'union. Chaque autre ISBN demande une
        autre zone.
examples:
  - "020 ##$a9782760412347$qsérie complète"
