# yaml-language-server: $schema=../metaschema.json
tag: "040"
label: {en: Cataloging source, fr: Source du catalogage}
definition:
  en: >-
    Who made the record, who keyed it and who has changed it since, with the language and the rules in
    which it was catalogued.
  fr: >-
    Indique qui a rédigé la notice, qui l'a saisie et qui l'a modifiée depuis, ainsi que la langue et les
    règles de catalogage.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: original-cataloging-agency}
  "b":
    use: language-of-cataloging
    definition:
      en: >-
        The MARC code for the language of the cataloguer's own words, such as notes; the language of the
        resource is in 008/35-37 and 041.
      fr: >-
        Code MARC de la langue dans laquelle écrit le catalogueur, dans les notes par exemple; celle de la
        ressource figure en 008/35-37 et en 041.
  "c": {use: transcribing-agency}
  "d": {use: modifying-agency}
  "e":
    label: {en: Description conventions, fr: Nom des règles de description}
    definition:
      en: >-
        The cataloguing rules followed, as a code such as rda or by their title. Each set of rules takes a
        subfield.
      fr: >-
        Règles de catalogage suivies, désignées par un code comme rda ou par leur titre. Chaque ensemble de
        règles a sa sous-zone.
    repeatable: true
    codelist: description-convention-sources
    also: "[^ A-Z]*[ A-Z].*"
    form: {en: a name in words, fr: un nom en toutes lettres}
    history:
      - {year: 2010, change: changed, was: {repeatable: false}}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - canadian-organization-prefix
examples:
  - fields: "040 ##$aCaOTU$beng$erda$cCaOTU$dCaOONL"
    comment:
      en: Made and keyed by one library, then changed by another.
      fr: Notice rédigée et saisie par une bibliothèque, puis modifiée par une autre.
  - fields: "040 ##$aCaQMBN$bfre$erda$cCaQMBN"
    comment: {en: Catalogued in French under RDA., fr: Notice rédigée en français selon RDA.}
    lang: fr
  - fields: "040 ##$aSociété des amis de l'étang$bfre$cCaQQLA"
    comment:
      en: A body with no code is named in words; another keyed its work.
      fr: Un organisme sans code est nommé en toutes lettres; un autre a saisi son travail.
    lang: fr
  - fields: "040 ##$aCaBVAU$beng$erda$edcrmb$cCaBVAU$dCaAEU$dCaOTU"
    comment:
      en: Two sets of rules, and two later changes in order.
      fr: Deux ensembles de règles, et deux modifications successives.
