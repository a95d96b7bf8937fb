# yaml-language-server: $schema=../metaschema.json
tag: "880"
label: {en: Alternate graphic representation, fr: Graphie alternative}
definition:
  en: >-
    Another field of the record over again in a different script, typically the original beside its
    romanization. It takes the indicators and subfields of that field, which $6 identifies; link number 00
    means that there is no partner.
  fr: >-
    Reprise d'une autre zone de la notice dans une écriture différente, d'ordinaire l'original à côté de
    sa romanisation. Elle prend les indicateurs et les sous-zones de cette zone, que désigne $6; le numéro
    de liaison 00 signifie qu'elle n'a pas de jumelle.
repeatable: true
stands_for: {subfield: "6", unpaired: "00"}
indicator1: {use: as-in-associated-field}
indicator2: {use: as-in-associated-field}
subfields:
  "a-z": {use: same-as-associated-field}
  "0-5": {use: same-as-associated-field}
  "6":
    use: linkage
    definition:
      en: >-
        Opens the field with the tag of its partner and the number that the two share, or 00 if there is no
        partner. After slashes may come the code of the first alternate script in the field, and r if it reads
        from right to left.
      fr: >-
        Ouvre la zone par l'étiquette de sa jumelle et leur numéro commun, ou 00 s'il n'y a pas de jumelle.
        Peuvent suivre, après des barres obliques, le code de la première autre écriture de la zone, puis r si
        elle se lit de droite à gauche.
    required: true
    pattern: "[0-9A-Za-z]{3}-[0-9]{2,3}(/([$()].|[A-Za-z]{4}|[0-9]{3})?(/r)?)?[\u200E\u200F]?"
    form:
      en: a tag, a hyphen and an occurrence number, then any script and orientation, such as 245-01 or 245-01/(3/r
      fr: >-
        une étiquette, un trait d'union et un numéro d'occurrence, puis l'écriture et l'orientation s'il y
        a lieu, comme 245-01 ou 245-01/(3/r
  "7-9": {use: same-as-associated-field}
examples:
  - fields:
      - "880 10$6245-01/(N$aЗаписки охотника /$cИ.С. Тургенев."
      - "245 10$6880-01$aZapiski okhotnika /$cI.S. Turgenev."
    comment:
      en: A Cyrillic title and its romanization, paired by the number 01.
      fr: Un titre en cyrillique et sa romanisation, jumelés par le numéro 01.
  - fields:
      - "880 1#$6100-02/{dollar}1$a夏目漱石,$d1867-1916,$eauteur."
      - "100 1#$6880-02$aNatsume, Sōseki,$d1867-1916,$eauteur."
    comment:
      en: A Japanese name, with the indicators and subfields of its 100.
      fr: Un nom japonais, avec les indicateurs et les sous-zones de sa zone 100.
    lang: fr
  - fields:
      - "880 00$6245-03/(3/r$aكليلة ودمنة."
      - "245 00$6880-03$aKalīlah wa-Dimnah."
    comment:
      en: An Arabic title; /r says that it reads from right to left.
      fr: Un titre arabe; /r indique qu'il se lit de droite à gauche.
    lang: fr
  - fields: "880 ##$6500-00/(S$aΚείμενο σε δύο στήλες."
    comment:
      en: "A note in Greek alone: the number 00 means that it has no partner."
      fr: "Une note en grec seulement : le numéro 00 signifie qu'elle n'a pas de jumelle."
