# yaml-language-server: $schema=../metaschema.json
tag: "336"
label: {en: Content type, fr: Type de contenu}
definition:
  en: >-
    What the content is made of, whatever carries it: text, still images, performed music, spoken word.
    With 337 and 338, it replaces the general material designation of 245 $h.
  fr: >-
    Ce dont le contenu est fait, quel qu'en soit le support : texte, image fixe, musique exécutée, parole
    énoncée. Avec les zones 337 et 338, elle remplace l'indication générale du genre de document de 245
    $h.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Content type term, fr: Type de contenu}
    definition:
      en: >-
        The form in which the content is communicated, in words, such as text or performed music. The term,
        its code in $b or both may be given.
      fr: >-
        Forme sous laquelle le contenu se communique, en mots, comme texte ou musique exécutée. On peut donner
        le terme, son code en $b ou les deux.
    repeatable: true
  "b":
    label: {en: Content type code, fr: Code du type de contenu}
    definition:
      en: The form of the content as a code from the list named in $2, such as txt for text.
      fr: Forme du contenu en code tiré de la liste nommée en $2, comme txt pour texte.
    repeatable: true
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source
    definition:
      en: The code of the list of types, such as rdacontent.
      fr: Code de la liste de types, comme rdacontent.
    codelist: genre-form-sources
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - when:
      subfield:
        "2":
          pattern: "rdacontent(/.*|[. ]*)"
          form:
            en: rdacontent
            fr: rdacontent
    check: {of: "b", codelist: rda-content-types}
    severity: warning
    note:
      en: Use the code of an RDA content type, or name another list in $2.
      fr: Employez le code d'un type de contenu RDA, ou nommez une autre liste en $2.
  - when:
      - subfield:
          "2":
            pattern: "rdacontent(/.*|[. ]*)"
            form:
              en: rdacontent
              fr: rdacontent
      - subfield:
          "b":
            pattern: "cod|cop|crd|crf|cri|crm|crn|crt|ntm|ntv|prm|snd|spw|sti|tcf|tci|tcm|tcn|tct|tdf|tdi|tdm|txt|xxx|zzz"
            form:
              en: the code of an RDA content type
              fr: le code d'un type de contenu RDA
    among: ["a", "b"]
    terms_of: rda-content-types
    severity: warning
    note:
      en: The term and the code name different content types. Correct one of them.
      fr: Le terme et le code désignent des types de contenu différents. Corrigez l'un ou l'autre.
  - check: {of: "2", avoids: "rda(media|carrier)(/.*|[. ]*)"}
    severity: warning
    note:
      en: This list belongs to another field. The source of content types is rdacontent.
      fr: Cette liste est celle d'une autre zone. La source des types de contenu est rdacontent.
conventions:
  - one-vocabulary-to-a-field
examples:
  - fields: "336 ##$acartographic image$bcri$2rdacontent"
    comment:
      en: A map, with both term and code.
      fr: Une carte, avec le terme et le code.
  - fields: "336 ##$atexte$btxt$2rdacontent/fre"
    comment:
      en: A French term; the code is the same in every language.
      fr: Un terme français; le code est le même dans toutes les langues.
    lang: fr
  - fields: "336 ##$atexte$aimage fixe$2rdacontent/fre"
    comment:
      en: A comic book, with two terms from one list.
      fr: Une bande dessinée, avec deux termes d'une même liste.
    lang: fr
  - fields: "336 ##$aspoken word$bspw$0http://id.loc.gov/vocabulary/contentTypes/spw$2rdacontent$3interviews"
    comment:
      en: The type of one part, with its URI.
      fr: Le type d'une partie, avec son URI.
history:
  - {year: 2009, change: new}
