# yaml-language-server: $schema=../metaschema.json
tag: "385"
use: bibliographic/385
definition:
  en: >-
    The people a work is meant for, by age, schooling, language, occupation or the like. Groups to which
    its creators belong go in 386.
  fr: >-
    Personnes auxquelles une œuvre s'adresse, selon l'âge, la scolarité, la langue, la profession, etc.
    Les groupes auxquels appartiennent ses créateurs vont en 386.
subfields:
  "a":
    definition:
      en: A group for whom the work is meant or suitable, such as children or nurses.
      fr: Groupe auquel l'œuvre s'adresse ou convient, par exemple les enfants ou le personnel infirmier.
examples:
  - "385 ##$aTeenagers$2lcdgt"
