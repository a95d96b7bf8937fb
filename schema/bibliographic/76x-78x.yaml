# yaml-language-server: $schema=../metaschema.json
family: "76X-78X"
label: {en: Linking entries, fr: Zones de liaison, machine_translated: true}
definition:
  en: >-
    Fields that describe a related resource briefly and point to its record. The tag says how it is
    related, and the first indicator whether a note is displayed.
  fr: >-
    Zones qui décrivent brièvement une ressource connexe et renvoient à sa notice. L'étiquette précise la
    relation, et le premier indicateur, si une note est affichée.
repeatable: true
fields:
  "760":
    label: {en: Main Series Entry, fr: Liaison à la collection principale associée}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Main series, fr: Collection principale}
  "762":
    label: {en: Subseries Entry, fr: Liaison à la sous-collection}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Has subseries, fr: Sous-collection}
  "765":
    label: {en: Original Language Entry, fr: Liaison au document de langue originale}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Translation of, fr: Traduction de}
  "767":
    label: {en: Translation Entry, fr: Liaison au document traduit}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Translated as, fr: Traduit sous le titre}
  "770":
    label: {en: Supplement/Special Issue Entry, fr: Liaison au supplément ou numéro spécial}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Has supplement, fr: Supplément}
  "772":
    label: {en: Supplement Parent Entry, fr: Liaison à la notice-mère / supplément}
    indicator2:
      label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
      codes:
        "#": {en: Supplement to, fr: Supplement to, machine_translated: true}
        "0": {en: Parent, fr: Parent}
        "1":
          label: {en: Special issue, fr: Special issue, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "8": {use: no-display-constant-generated}
  "773":
    label: {en: Host Item Entry, fr: Liaison au document hôte}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: In, fr: In, machine_translated: true}
  "774":
    label: {en: Constituent Unit Entry, fr: Liaison à l'unité constituante}
    indicator2:
      label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
      codes:
        "#": {en: Constituent unit, fr: Unité constituante}
        "0":
          label: {en: Includes, fr: Includes, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "8": {use: no-display-constant-generated}
  "775":
    label: {en: Other Edition Entry, fr: Liaison à une autre édition}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Other edition available, fr: Autre édition disponible}
      formerly:
        - label:
            en: Edition entry same as main entry or title
            fr: Edition entry same as main entry or title
            machine_translated: true
          codes:
            "0": {en: Entry not the same, fr: Entry not the same, machine_translated: true}
            "1": {en: Entry is the same as title, fr: Entry is the same as title, machine_translated: true}
            "2":
              en: Entry is the same as main entry and title
              fr: Entry is the same as main entry and title
              machine_translated: true
          history:
            - {year: 1978, change: obsolete, scope: serials}
  "776":
    label: {en: Additional Physical Form Entry, fr: Liaison au document d'une autre forme physique}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Available in another form, fr: Disponible sous une autre forme}
  "777":
    label: {en: Issued With Entry, fr: Liaison au document « Publié avec »}
    indicator2:
      label: {en: Display constant controller, fr: Display constant controller, machine_translated: true}
      codes:
        "#": {en: Issued with, fr: Avec}
        "0":
          label: {en: Issued with, fr: Avec}
          history:
            - {change: obsolete, scope: can-marc}
        "1":
          label: {en: With, fr: With, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "2":
          label: {en: Bound with, fr: Bound with, machine_translated: true}
          history:
            - {change: obsolete, scope: can-marc}
        "8": {use: no-display-constant-generated}
  "780":
    label: {en: Preceding Entry, fr: Liaison au document prédécesseur}
    indicator2:
      label: {en: Type of relationship, fr: Type of relationship, machine_translated: true}
      codes:
        "0": {en: Continues, fr: Fait suite à}
        "1": {en: Continues in part, fr: Fait suite après scission à}
        "2": {en: Supersedes, fr: Remplace}
        "3": {en: Supersedes in part, fr: Remplace en partie}
        "4": {en: Formed by the union of ... and ..., fr: Fusion de ... et de ...}
        "5": {en: Absorbed, fr: A absorbé}
        "6": {en: Absorbed in part, fr: A absorbé en partie}
        "7":
          label: {en: Separated from, fr: Scisson de}
          history:
            - {year: 1980, change: new, scope: serials}
  "785":
    label: {en: Succeeding Entry, fr: Liaison au document successeur}
    indicator2:
      label: {en: Type of relationship, fr: Type of relationship, machine_translated: true}
      codes:
        "0": {en: Continued by, fr: Suivi de}
        "1": {en: Continued in part by, fr: Suivi en partie de}
        "2": {en: Superseded by, fr: Remplacé par}
        "3": {en: Superseded in part by, fr: Remplacé en partie par}
        "4": {en: Absorbed by, fr: Absorbé par}
        "5": {en: Absorbed in part by, fr: Absorbé en partie par}
        "6": {en: Split into ... and ..., fr: Scindé en ... et ...}
        "7": {en: Merged with ... to form ..., fr: Fusionné avec ... et devient ...}
        "8": {en: Changed back to, fr: Redevient}
  "786":
    label: {en: Data Source Entry, fr: Liaison à la source des données}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Data source, fr: Source de données}
    history:
      - {year: 1995, change: new}
  "787":
    label: {en: Other Relationship Entry, fr: Liaison à une autre relation}
    indicator2:
      use: display-constant-controller
      codes:
        without: ["0"]
        "#": {en: Related item, fr: document associé}
    history:
      - year: 2009
        change: renamed
        was:
          label:
            en: Nonspecific Relationship Entry
            fr: Nonspecific Relationship Entry
            machine_translated: true
indicator1: {use: note-controller}
subfields:
  "a": {label: {en: Main entry heading, fr: Vedette principale}, repeatable: false}
  "b":
    - label: {en: Edition, fr: Édition}
      repeatable: false
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "c":
    - use: qualifying-information
      only: ["760", "762", "765", "767", "770", "772", "774", "775", "776", "777", "780", "785", "786", "787"]
      repeatable: false
      history:
        - year: 1976
          change: redefined
          was: {label: {en: Place of publication, fr: Place of publication, machine_translated: true}}
          scope: serials
    - {only: ["786"], history: []}
  "d":
    - use: imprint
      history:
        - {year: 1982, change: new}
      formerly:
        - label: {en: Dates of publication, fr: Dates of publication, machine_translated: true}
          history:
            - {year: 1976, change: obsolete, scope: serials}
    - {only: ["786"], history: [], formerly: []}
  "e": {use: language-code, only: ["775"], repeatable: false}
  "f": {only: ["775"], label: {en: Country code, fr: Code de pays}, repeatable: false}
  "g":
    label: {en: Related parts, fr: Éléments de relation}
    repeatable: true
    history:
      - year: 1982
        change: redefined
        only:
          - "760"
          - "762"
          - "765"
          - "767"
          - "770"
          - "772"
          - "773"
          - "774"
          - "775"
          - "776"
          - "777"
          - "780"
          - "785"
          - "787"
        was: {label: {en: Relationship dates, fr: Relationship dates, machine_translated: true}}
      - year: 2009
        change: renamed
        was: {label: {en: Relationship information, fr: Information sur la relation}}
  "h": {use: physical-description}
  "i":
    use: relationship-information
    history:
      - {year: 2009, change: redefined, was: {label: {en: Display text, fr: Texte d'affichage}}}
  "j": {only: ["786"], label: {en: Period of content, fr: Période du contenu}, repeatable: false}
  "k":
    - only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
      label: {en: Series data for related item, fr: Données sur la collection}
      repeatable: true
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "l": {use: data-provenance}
  "m": {label: {en: Material-specific details, fr: Détails concernant la source}, repeatable: false}
  "n": {use: note}
  "o": {label: {en: Other item identifier, fr: Autre identification du document}, repeatable: true}
  "p": {only: ["773", "786"], label: {en: Abbreviated title, fr: Titre abrégé}, repeatable: false}
  "q":
    - only: ["760", "762", "765", "767", "770", "772", "775", "776", "777", "780", "785"]
      label: {en: Parallel title, fr: Titre parallèle}
      repeatable: false
      history:
        - {year: 1990, change: obsolete}
    - only: ["773"]
      label: {en: Enumeration and first page, fr: Énumération et première page}
      repeatable: false
      history:
        - {year: 2003, change: new}
      formerly:
        - label: {en: Parallel title, fr: Titre parallèle}
          history:
            - {year: 1990, change: obsolete}
  "r":
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    label: {en: Report number, fr: Numéro de rapport}
    repeatable: true
    history:
      - {year: 2017, change: new, only: ["777"]}
  "s":
    - use: uniform-title
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "t": {use: title}
  "u":
    use: standard-technical-report-number
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    history:
      - {year: 2017, change: new, only: ["777"]}
  "v": {only: ["786"], label: {en: Source Contribution, fr: Apport de la source}, repeatable: false}
  "w": {use: record-control-number, repeatable: true, history: []}
  "x": {use: issn}
  "y": {label: {en: CODEN designation, fr: Désignation CODEN}, repeatable: false}
  "z":
    use: isbn
    only: ["765", "767", "770", "772", "773", "774", "775", "776", "777", "780", "785", "786", "787"]
    history:
      - {year: 2017, change: new, only: ["777"]}
  "3": {use: materials-specified, only: ["773"]}
  "4":
    use: relationship
    history:
      - {year: 2009, change: new}
      - year: 2017
        change: renamed
        was: {label: {en: Relationship code, fr: Relationship code, machine_translated: true}}
      - {year: 2017, change: redescribed}
  "5":
    use: institution
    only: ["773", "774", "787"]
    repeatable: false
    history:
      - {year: 2024, change: new, inferred: true}
  "6": {use: linkage}
  "7":
    - use: control-subfield
      length: "1-4"
      positions:
        "0":
          label: {en: Type of main entry heading, fr: Type de la vedette principale}
          codes:
            "c": {en: Corporate name, fr: Nom de collectivité}
            "m": {en: Meeting name, fr: Nom de réunion}
            "n": {use: not-applicable}
            "p": {en: Personal name, fr: Nom de personne}
            "u": {en: Uniform title, fr: Titre uniforme}
            "|": {use: fill}
        "1":
          label: {en: Form of name, fr: Forme du nom}
          definition:
            en: >-
              The first indicator of the related record's main entry. Codes 0 and 1 have their first
              meaning after a personal name in position 0, and their second after a corporate or meeting
              name.
            fr: >-
              Le premier indicateur de la vedette principale de la notice connexe. Les codes 0 et 1 ont
              leur premier sens après un nom de personne en position 0, et leur second après un nom de
              collectivité ou de réunion.
          codes:
            "0": {en: "Forename, or inverted name", fr: Prénom ou nom inversé, machine_translated: true}
            "1":
              en: Surname, or jurisdiction name
              fr: Nom de famille ou nom de lieu
              machine_translated: true
            "2":
              label: {en: Name in direct order, fr: Nom en ordre direct}
              formerly:
                - label: {en: Multiple surname, fr: Nom de famille composé}
                  history:
                    - {year: 1996, change: obsolete}
            "3": {en: Family name, fr: Nom d'une famille}
            "n": {use: not-applicable}
            "|": {use: fill}
        "2": {use: type-of-record}
        "3": {use: bibliographic-level}
      history:
        - {year: 1982, change: new}
    - {only: ["786"], history: []}
  "8": {use: field-link}
