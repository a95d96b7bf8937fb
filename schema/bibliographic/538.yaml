# yaml-language-server: $schema=../metaschema.json
tag: "538"
label: {en: System details note, fr: Note sur les particularités du système}
definition:
  en: >-
    The equipment, software or connection needed to use the resource, or its technical format, as a note
    for readers.
  fr: >-
    Matériel, logiciel ou connexion nécessaires pour utiliser la ressource, ou format technique de
    celle-ci, en note pour le lecteur.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: System details note, fr: Note sur les particularités du système}
    definition:
      en: >-
        The technical facts in free text, such as system requirements, mode of access, file encoding or
        video system.
      fr: >-
        Renseignements techniques en texte libre, comme la configuration requise, le mode d'accès, le codage
        des fichiers ou le système vidéo.
    repeatable: false
  "i":
    use: display-text
    definition:
      en: Words that introduce the link in $u and say what it leads to.
      fr: Mots qui introduisent le lien donné en $u et indiquent où il mène.
    history:
      - {year: 2003, change: new}
  "u":
    use: uri
    definition:
      en: The address of technical details kept online, such as the standard followed in scanning.
      fr: Adresse de précisions techniques en ligne, comme la norme de numérisation suivie.
    history:
      - {year: 2003, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2003, change: new}
  "5":
    use: institution
    history:
      - {year: 2007, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - final-punctuation-in-principle
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: When $u closes the field, the final mark comes before it.
      fr: Lorsque $u termine la zone, le signe final la précède.
examples:
  - "538 ##$aBlu-ray, region A; requires a Blu-ray player."
  - "538 ##$aConfiguration requise : logiciel de lecture EPUB 3."
