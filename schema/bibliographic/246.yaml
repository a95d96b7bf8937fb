# yaml-language-server: $schema=../metaschema.json
tag: "246"
label: {en: Varying form of title, fr: Variante du titre}
definition:
  en: >-
    Another title by which someone might look for the resource: one on the cover or spine, a parallel
    title, part of the title, or a different spelling. Initial articles are dropped, as there is no
    nonfiling indicator; titles of works inside it go in 740.
  fr: >-
    Autre titre sous lequel on pourrait chercher la ressource : titre de la couverture ou du dos, titre
    parallèle, partie du titre ou autre graphie. L'article initial est omis, faute d'indicateur de
    classement; les titres des œuvres contenues vont en 740.
repeatable: true
indicator1:
  label:
    en: Note/added entry controller
    fr: Contrôle de la note ou de la vedette secondaire
    machine_translated: true
  definition:
    en: "Two choices in one: whether the field is shown as a note, and whether it is indexed."
    fr: "Deux choix en un : afficher ou non la zone en note, et l'indexer ou non."
  codes:
    "0": {en: "Note, no added entry", fr: "Note, pas de vedette secondaire"}
    "1": {en: "Note, added entry", fr: "Note, vedette secondaire"}
    "2": {en: "No note, no added entry", fr: "Pas de note, pas de vedette secondaire"}
    "3": {en: "No note, added entry", fr: "Pas de note, vedette secondaire"}
indicator2:
  label: {en: Type of title, fr: Type de titre, machine_translated: true}
  codes:
    "#": {en: No type specified, fr: Aucun type précisé, machine_translated: true}
    "0": {en: Portion of title, fr: Partie du titre}
    "1": {en: Parallel title, fr: Titre parallèle}
    "2": {en: Distinctive title, fr: Titre distinctif, machine_translated: true}
    "3": {en: Other title, fr: Autre titre}
    "4": {en: Cover title, fr: Titre de la couverture}
    "5": {en: Added title page title, fr: Titre de la page de titre additionnelle}
    "6": {en: Caption title, fr: Titre de départ}
    "7": {en: Running title, fr: Titre courant}
    "8": {en: Spine title, fr: Titre au dos}
subfields:
  "a": {use: title-proper-short-title}
  "b": {use: remainder-of-title}
  "c":
    use: remainder-of-title-page-transcription
    history:
      - {year: 1991, change: obsolete, scope: can-marc}
  "d": {use: designation-of-section}
  "e":
    use: part-name
    history:
      - {year: 1979, change: obsolete, scope: serials}
  "f":
    use: date-or-sequential-designation
    definition:
      en: The issues or dates that bore this title.
      fr: Livraisons ou dates qui ont porté ce titre.
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    use: display-text
    definition:
      en: Words to show before the title when no value of the second indicator fits; that indicator is then blank.
      fr: >-
        Mots à afficher devant le titre quand aucune valeur du second indicateur ne convient; celui-ci
        reste alors en blanc.
  "n": {use: part-number-of-work}
  "p": {use: part-name-of-work}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {unless: {indicator2: "#"}, forbid: ["i"]}
  - {when: {indicator2: ["0", "1"]}, forbid: ["f"]}
conventions: [no-final-period]
examples:
  - "246 14$aWinter pond guide"
  - "246 1#$iTitre sur le boîtier :$aÉtang sous la glace"
history:
  - {year: 1993, change: redefined}
