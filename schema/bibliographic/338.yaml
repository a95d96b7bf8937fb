# yaml-language-server: $schema=../metaschema.json
tag: "338"
label: {en: Carrier type, fr: Type de support}
definition:
  en: >-
    The kind of object that holds the content, such as a volume, a videodisc or an online resource. It
    narrows the media type in 337.
  fr: >-
    Genre d'objet qui porte le contenu, comme un volume, un vidéodisque ou une ressource en ligne. Il
    précise le type de média de la zone 337.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Carrier type term, fr: Type de support, machine_translated: true}
    definition:
      en: >-
        The kind of object that holds the content, in words, such as volume or audio disc. It may stand beside
        007/01 or replace it.
      fr: >-
        Genre d'objet qui porte le contenu, en mots, comme volume ou disque audio. Il peut compléter 007/01 ou
        en tenir lieu.
    repeatable: true
  "b":
    label: {en: Carrier type code, fr: Code du type de support}
    definition:
      en: The kind of object as a code from the list named in $2, such as nc for volume.
      fr: Genre d'objet en code tiré de la liste nommée en $2, comme nc pour volume.
    repeatable: true
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source
    definition:
      en: The code of the list of types, such as rdacarrier.
      fr: Code de la liste de types, comme rdacarrier.
    codelist: genre-form-sources
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when:
      subfield:
        "2":
          pattern: "rdacarrier(/.*|[. ]*)"
          form:
            en: rdacarrier
            fr: rdacarrier
    check: {of: "b", codelist: rda-carrier-types}
    severity: warning
    note:
      en: Use the code of an RDA carrier type, or name another list in $2.
      fr: Employez le code d'un type de support matériel RDA, ou nommez une autre liste en $2.
  - when:
      - subfield:
          "2":
            pattern: "rdacarrier(/.*|[. ]*)"
            form:
              en: rdacarrier
              fr: rdacarrier
      - subfield:
          "b":
            pattern: "ca|cb|cd|ce|cf|ch|ck|cr|cz|eh|es|ez|gc|gd|gf|gs|gt|ha|hb|hc|hd|he|hf|hg|hh|hj|hz|mc|mf|mo|mr|mz|na|nb|nc|nn|no|nr|nz|pp|pz|sb|sd|se|sg|si|sq|ss|st|sw|sz|vc|vd|vf|vr|vz|zu"
            form:
              en: the code of an RDA carrier type
              fr: le code d'un type de support matériel RDA
    among: ["a", "b"]
    terms_of: rda-carrier-types
    severity: warning
    note:
      en: The term and the code name different carrier types. Correct one of them.
      fr: Le terme et le code désignent des types de support matériel différents. Corrigez l'un ou l'autre.
  - check: {of: "2", avoids: "rda(content|media)(/.*|[. ]*)"}
    severity: warning
    note:
      en: This list belongs to another field. The source of carrier types is rdacarrier.
      fr: Cette liste est celle d'une autre zone. La source des types de support matériel est rdacarrier.
conventions:
  - one-vocabulary-to-a-field
examples:
  - fields: "338 ##$asheet$bnb$2rdacarrier$3folded map"
    comment: {en: The carrier of one part., fr: Le support d'une partie.}
  - fields: "338 ##$avolume$bnc$2rdacarrier/fre"
    comment: {en: A printed book., fr: Un livre imprimé.}
    lang: fr
  - fields: "338 ##$aressource en ligne$bcr$2rdacarrier/fre"
    comment: {en: An e-book or a streamed film alike., fr: Aussi bien un livre numérique qu'un film en continu.}
    lang: fr
  - fields: "338 ##$amicrofiche$bhe$0http://id.loc.gov/vocabulary/carriers/he$2rdacarrier"
    comment:
      en: Term, code and URI.
      fr: Terme, code et URI.
history:
  - {year: 2009, change: new}
