# yaml-language-server: $schema=../metaschema.json
tag: "371"
label: {en: Address, fr: Adresse}
definition:
  en: >-
    Where the person, family or body can be reached, by post or by email. Each address has its own field and
    may be dated.
  fr: >-
    Adresse postale ou électronique où joindre la personne, la famille ou la collectivité. Chaque adresse a sa
    propre zone et peut être datée.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: address
    definition:
      en: >-
        Everything that comes before the town, such as the building, street or box number, one line to a
        subfield. It may instead say that no address is known.
      fr: >-
        Tout ce qui précède la ville, comme l'immeuble, la rue ou la case postale, à raison d'une ligne par
        sous-zone. On peut aussi y indiquer qu'aucune adresse n'est connue.
  "b": {use: city}
  "c":
    label: {en: Intermediate jurisdiction, fr: "Territoire, province, État, etc."}
    definition:
      en: The province, state or other level between the town and the country.
      fr: Province, État ou autre échelon situé entre la ville et le pays.
    repeatable: false
  "d": {use: country}
  "e": {use: postal-code}
  "m": {use: electronic-mail-address}
  "s": {use: start-period}
  "t": {use: end-period}
  "u": {use: uri}
  "v": {use: source-of-information}
  "z": {use: public-note}
  "4":
    use: relationship
    history:
      - year: 2017
        change: renamed
        was: {label: {en: Relator code, fr: Code de relation}}
        note:
          en: It may now hold a URI as well as a code.
          fr: Elle peut désormais contenir un URI aussi bien qu'un code.
      - {year: 2017, change: redescribed}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "371 ##$a120, rue Principale$bRimouski$cQuébec$dCanada$minfo@example.org"
history:
  - {year: 2009, change: new}
  - {year: 2023, change: redescribed}
