# yaml-language-server: $schema=../metaschema.json
tag: "550"
label: {en: Issuing body note, fr: Note sur les organismes de publication}
definition:
  en: >-
    Says which bodies issue, sponsor or have issued a continuing resource, and when. Their searchable names
    generally go in a 7XX added entry.
  fr: >-
    Indique quelles collectivités publient, parrainent ou ont publié une ressource continue, et à quelles dates.
    Leurs noms interrogeables vont en général dans une vedette secondaire 7XX.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Existence of additional information
        fr: Existence de renseignements supplémentaires
        machine_translated: true
      codes:
        "0": {en: Repetitious, fr: Répétitif, machine_translated: true}
        "1": {en: Not repetitious, fr: Non répétitif, machine_translated: true}
      history:
        - {year: 1990, change: obsolete, scope: serials}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Issuing body note, fr: Note sur les organismes de publication}
    definition:
      en: >-
        The bodies behind the publication, past and present, and their part in it. Commercial publishers and
        distributors go in 500.
      fr: >-
        Collectivités responsables de la publication, hier et aujourd'hui, et leur rôle. Les éditeurs et
        diffuseurs commerciaux vont en 500.
    repeatable: false
  "z": {use: source-of-serial-note}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "550 ##$aIssued by the Lakeside Field Club, 1987-1995; by the Pond Life Society, 1996-"
  - "550 ##$aOrgane de la Société des amis de l'étang."
