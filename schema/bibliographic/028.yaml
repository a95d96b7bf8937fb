# yaml-language-server: $schema=../metaschema.json
tag: "028"
label: {en: Publisher or distributor number, fr: Numéro d'éditeur ou de distributeur}
definition:
  en: >-
    A number from a publisher's or distributor's own catalogue, such as a record label's issue number or
    the plate number of a score. It follows no standard, so $b names the firm.
  fr: >-
    Numéro tiré du catalogue d'un éditeur ou d'un distributeur, comme le numéro d'un disque ou le cotage
    d'une partition. Il ne suit aucune norme; la sous-zone $b nomme donc l'entreprise.
repeatable: true
indicator1:
  label: {en: Type of number, fr: Genre de numéro}
  definition:
    en: >-
      Which kind of number it is, according to the material and to who assigned it. A display may choose its
      label from this.
    fr: Genre de numéro, selon le type de document et selon qui l'a attribué. L'affichage peut en tirer son libellé.
  codes:
    "0":
      label: {en: Issue number, fr: Numéro de tirage}
      definition:
        en: The catalogue number of a sound recording, a side or a set, printed on the label or the packaging.
        fr: >-
          Numéro de catalogue d'un enregistrement sonore, d'une face ou d'un coffret, imprimé sur l'étiquette
          ou l'emballage.
    "1":
      label: {en: Matrix number, fr: Numéro de matrice}
      definition:
        en: The number of the master that was used to press the recording.
        fr: Numéro de la matrice qui a servi au pressage de l'enregistrement.
      history:
        - {year: 2016, change: changed}
    "2":
      label: {en: Plate number, fr: Cotage}
      definition:
        en: >-
          The number that a publisher gives to an edition of printed music, usually found at the foot of its
          pages.
        fr: Numéro que l'éditeur donne à une édition de musique imprimée, d'ordinaire au bas des pages.
    "3":
      label: {en: Other music publisher number, fr: Autre numéro d'éditeur pour la musique}
      definition:
        en: A music publisher's number that fits none of values 0, 1 and 2.
        fr: Numéro d'éditeur de musique qui ne répond à aucune des valeurs 0, 1 et 2.
      history:
        - year: 2016
          change: renamed
          was: {label: {en: Other music number, fr: Autre numéro pour la musique, machine_translated: true}}
    "4":
      label:
        en: Video recording publisher number
        fr: Numéro d'éditeur d'enregistrement vidéo
        machine_translated: true
      history:
        - year: 2016
          change: renamed
          was:
            label: {en: Videorecording number, fr: Numéro d'enregistrement vidéo, machine_translated: true}
    "5":
      label: {en: Other publisher number, fr: Autre numéro d'éditeur}
      definition:
        en: A publisher's number for something that is not music, a sound recording or a video.
        fr: Numéro d'éditeur d'un document qui n'est ni de la musique, ni un enregistrement sonore, ni une vidéo.
    "6":
      label: {en: Distributor number, fr: Numéro de distributeur, machine_translated: true}
      definition:
        en: >-
          A number that the distributor gave to music or a video. When unsure who assigned it, treat it as the
          publisher's.
        fr: >-
          Numéro que le distributeur a donné à de la musique ou à une vidéo. Dans le doute, on le traite comme
          celui de l'éditeur.
      history:
        - {year: 2016, change: new}
  history:
    - year: 2016
      change: renamed
      was: {label: {en: Type of publisher number, fr: Type de numéro d'éditeur, machine_translated: true}}
indicator2:
  label:
    en: Note/added entry controller
    fr: Contrôle de la note ou de la vedette secondaire
    machine_translated: true
  definition:
    en: "Two choices in one: whether the field is shown as a note, and whether it is indexed."
    fr: "Deux choix en un : afficher ou non la zone en note, et l'indexer ou non."
  codes:
    "0":
      label: {en: "No note, no added entry", fr: "Pas de note, pas de vedette secondaire"}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: Print a note, fr: Imprimer une note, machine_translated: true}}
          scope: can-marc
    "1":
      label: {en: "Note, added entry", fr: "Note, vedette secondaire"}
      history:
        - year: 1997
          change: redefined
          was: {label: {en: Do not print a note, fr: Ne pas imprimer de note, machine_translated: true}}
          scope: can-marc
    "2": {en: "Note, no added entry", fr: "Note, pas de vedette secondaire"}
    "3": {en: "No note, added entry", fr: "Pas de note, vedette secondaire"}
subfields:
  "a":
    label: {en: Publisher or distributor number, fr: Numéro d'éditeur ou de distributeur}
    definition:
      en: The number as the firm writes it, with its letters, spaces and punctuation.
      fr: Le numéro tel que la maison l'écrit, avec ses lettres, ses espaces et sa ponctuation.
    repeatable: false
    history:
      - year: 2016
        change: renamed
        was: {label: {en: Publisher number, fr: Numéro d'éditeur, machine_translated: true}}
  "b":
    use: source
    definition:
      en: The label, publisher or distributor whose number it is.
      fr: Marque, éditeur ou distributeur à qui appartient le numéro.
    history:
      - {year: 2016, change: redescribed}
  "q":
    use: qualifying-information
    definition:
      en: The part to which the number applies, or where on the item it was found.
      fr: Partie à laquelle le numéro s'applique, ou endroit du document où il figure.
    history:
      - {year: 2012, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Labels such as "Pl. no.:", "Publisher's no.:" and "Distributor's no.:" are not typed; a display may
        add them by the indicators.
      fr: >-
        Les libellés comme « Cotage : », « No d'éditeur : » et « No de distributeur : » ne se saisissent pas;
        l'affichage peut les ajouter d'après les indicateurs.
examples:
  - "028 02$aHR 2041$bHeron Records"
  - "028 22$aÉ.R. 318$bÉditions du Roseau sauvage$q(partition)"
history:
  - year: 2016
    change: redefined
    was: {label: {en: Publisher number, fr: Numéro d'éditeur, machine_translated: true}}
