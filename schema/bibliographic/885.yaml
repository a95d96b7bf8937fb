# yaml-language-server: $schema=../metaschema.json
tag: "885"
label: {en: Matching information, fr: Information sur l'appariement}
definition:
  en: >-
    The outcome of an automatic comparison with another record that may describe the same thing, left for
    a cataloguer to confirm or reject.
  fr: >-
    Résultat de la comparaison automatique avec une autre notice qui décrit peut-être la même chose,
    laissé au catalogueur pour qu'il le confirme ou le rejette.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Matching information, fr: Information sur l'appariement}
    definition:
      en: The name or code of the process that compared the records, with any subprocess.
      fr: Nom ou code du procédé qui a comparé les notices, avec le sous-procédé s'il y a lieu.
    repeatable: false
  "b":
    label: {en: Status of matching and its checking, fr: Statut de l'appariement et de sa vérification}
    definition:
      en: Where the match stands, such as possible, confirmed or rejected, in words or as a code.
      fr: État de l'appariement, par exemple possible, confirmé ou rejeté, en toutes lettres ou en code.
    repeatable: false
  "c":
    label: {en: Confidence value, fr: Niveau de fiabilité}
    definition:
      en: How sure the institution's process is that the two records match. MARC sets no scale.
      fr: >-
        Degré de certitude, selon le procédé de l'établissement, que les deux notices concordent. MARC ne fixe
        pas d'échelle.
    repeatable: false
  "d":
    use: holds-date
    label: {en: Generation date, fr: Date de la génération}
    definition:
      en: The day the comparison was made, as yyyymmdd.
      fr: Jour où la comparaison a été faite, sous la forme aaaammjj.
    repeatable: false
  "w":
    use: record-control-number
    definition:
      en: The number of the record that may be a match, after its agency's code in parentheses.
      fr: Numéro de la notice qui pourrait correspondre, précédé du code de son organisme entre parenthèses.
    repeatable: true
    history: []
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "0":
    use: authority-number
    definition:
      en: The control number or standard number of the record that may be a match.
      fr: Numéro de contrôle ou numéro normalisé de la notice qui pourrait correspondre.
  "1": {use: real-world-object-uri}
  "2":
    use: source
    definition: {en: Where the number in $w or $0 comes from., fr: Provenance du numéro donné en $w ou en $0.}
  "5": {use: institution, repeatable: false}
examples:
  - "885 ##$atitle-and-isbn-match$bnot yet checked$c0.92$d20260115$w(OCoLC)1402738516"
history:
  - {year: 2016, change: new}
