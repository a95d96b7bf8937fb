# yaml-language-server: $schema=../metaschema.json
tag: "008"
label:
  en: Fixed-length data elements - General information
  fr: Éléments de données de longueur fixe - Renseignements généraux
definition:
  en: >-
    Forty coded positions that catalogues use to filter and sort: dates, country of publication, language
    and more. Positions 18-34 change meaning with the kind of resource, as set by Leader/06 and 07.
  fr: >-
    Quarante positions codées qui servent aux catalogues à filtrer et à trier : dates, pays de
    publication, langue, etc. Le sens des positions 18-34 varie selon le genre de ressource, fixé par les
    positions 06 et 07 du guide.
control: true
repeatable: false
length: 40
positions:
  "00-05": {use: date-entered-on-file}
  "06": {use: type-of-date}
  "07-10": {use: date-digits}
  "11-14": {use: date-2}
  "15-17": {use: place-of-publication}
  "18-34":
    label:
      en: Material-specific coded elements
      fr: Éléments codés propres au genre de document
      machine_translated: true
  "35-37":
    use: language
    codes:
      "###": {en: No information provided, fr: Aucune information fournie}
      "mul": {en: Multiple languages, fr: Multilingue}
      "sgn": {en: Sign languages, fr: Langages gestuels}
      "zxx": {en: No linguistic content, fr: Aucun élément linguistique}
  "38":
    use: modified-record
    codes:
      "d": {en: Dashed-on information omitted, fr: Omission de l'information après le tiret}
      "o":
        en: Completely romanized/printed cards romanized
        fr: Entièrement romanisé/fiches imprimées romanisées
      "r":
        en: Completely romanized/printed cards in script
        fr: Entièrement romanisé/fiches imprimées en écriture originale
        machine_translated: true
      "u":
        use: unknown
        history:
          - {change: obsolete, scope: can-marc}
  "39":
    label: {en: Cataloging source, fr: Source du catalogage}
    codes:
      "#":
        label: {en: National bibliographic agency, fr: Agence bibliographique nationale}
        history:
          - {year: 1997, change: redefined, was: {label: {en: Library of Congress, fr: Library of Congress}}}
      "a":
        label: {en: National Agricultural Library, fr: National Agricultural Library}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}
      "b":
        label: {en: National Library of Medicine, fr: National Library of Medicine}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}
      "c": {en: Cooperative cataloging program, fr: Programme de catalogage coopératif}
      "d":
        use: other
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Another national library cataloging
                fr: Catalogage d'une autre bibliothèque nationale
                machine_translated: true
            scope: can-marc
      "l":
        label:
          en: Library of Congress cataloging
          fr: Catalogage de la Library of Congress
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "n":
        label: {en: Report to, fr: Signalement à, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: usmarc}
      "o":
        label:
          en: Other institution cataloging
          fr: Catalogage d'une autre institution
          machine_translated: true
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "r":
        label: {en: Reporting library, fr: Bibliothèque déclarante, machine_translated: true}
        history:
          - {year: 1997, change: obsolete, scope: can-marc}
      "u": {en: Unknown, fr: Inconnue}
      "|": {use: fill}
  "40": {use: fill-character-usage}
variants:
  use: materials
  books: {when: {position: {LDR/06: ["a", "t"], LDR/07: ["a", "c", "d", "m"]}}, positions: {use: books}}
  computer-files: {when: {position: {LDR/06: "m"}}, positions: {use: computer-files}}
  maps: {when: {position: {LDR/06: ["e", "f"]}}, positions: {use: maps}}
  music: {when: {position: {LDR/06: ["c", "d", "i", "j"]}}, positions: {use: music}}
  continuing-resources:
    when: {position: {LDR/06: "a", LDR/07: ["b", "i", "s"]}}
    positions: {use: continuing-resources}
  visual-materials: {when: {position: {LDR/06: ["g", "k", "o", "r"]}}, positions: {use: visual-materials}}
  mixed-materials: {when: {position: {LDR/06: "p"}}, positions: {use: mixed-materials}}
examples:
  - "008 260115s2025####quca#####b####001#0#fre#d"
  - "008 251103s1908####mau###########000#1#eng#d"
