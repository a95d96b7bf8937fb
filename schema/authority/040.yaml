# yaml-language-server: $schema=../metaschema.json
tag: "040"
use: bibliographic/040
definition:
  en: >-
    Who made the record, who keyed it and who has changed it since, with the language of cataloguing and
    the rules followed.
  fr: Organismes qui ont créé, saisi puis modifié la notice, avec la langue de catalogage et les règles suivies.
subfields:
  "b":
    definition:
      en: >-
        The MARC code of the language of the catalogue for which the record was made, which need not be that
        of the heading.
      fr: >-
        Code MARC de la langue du catalogue auquel la notice est destinée, qui n'est pas forcément celle de
        la vedette.
  "e":
    definition:
      en: >-
        The code or name of the rules by which the heading and its references were formed, such as rda, when
        008/10 holds z.
      fr: >-
        Code ou nom des règles selon lesquelles la vedette et ses renvois ont été établis, par exemple rda,
        lorsque la position 008/10 contient z.
  "f":
    label:
      en: Subject heading/thesaurus conventions
      fr: Règles utilisées pour les vedettes-matière ou les thésaurus
    definition:
      en: The code or name of the thesaurus, when 008/11 has no code for it and holds z.
      fr: Code ou nom du thésaurus, lorsque la position 008/11 n'a pas de code pour lui et contient z.
    repeatable: false
    codelist: [subject-sources, genre-form-sources]
    also: "[^ A-Z]*[ A-Z].*"
    form: {en: a name in words, fr: un nom en toutes lettres}
examples:
  - fields: "040 ##$aCaOTU$beng$erda$cCaOTU$dDLC"
    comment:
      en: Made and keyed by one library under RDA, then changed by another.
      fr: Notice créée et saisie par une bibliothèque selon RDA, puis modifiée par une autre.
  - fields: "040 ##$aCaQMBN$bfre$erda$cCaQMBN"
    comment:
      en: A record for a French-language catalogue.
      fr: Une notice destinée à un catalogue de langue française.
    lang: fr
  - fields: "040 ##$aCaQQLA$bfre$cCaQQLA$dCaOONL$dCaQQLA$frvmgf"
    comment:
      en: >-
        A genre term, whose thesaurus is named in $f. An agency comes back in $d only after another has
        intervened.
      fr: >-
        Un terme de genre, dont le thésaurus est nommé en $f. Un organisme ne revient en $d qu'après
        l'intervention d'un autre.
    lang: fr
  - fields: "040 ##$aHarbour Heritage Society$beng$cCaNSH"
    comment:
      en: A body that has no code is named in words. Another agency keyed its record.
      fr: Un organisme sans code est nommé en toutes lettres. Un autre a saisi sa notice.
