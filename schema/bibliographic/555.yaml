# yaml-language-server: $schema=../metaschema.json
tag: "555"
label: {en: Cumulative index/finding aids note, fr: Note d'index cumulatif ou d'instruments de recherche}
definition:
  en: >-
    Mentions an index that covers several volumes of a serial, or an inventory or other guide to archival or visual
    material.
  fr: >-
    Mentionne un index couvrant plusieurs volumes d'une publication en série, ou un inventaire ou autre instrument
    de recherche portant sur des documents d'archives ou des documents visuels.
repeatable: true
indicator1:
  label: {en: Display constant controller, fr: Contrôle de la constante d'affichage, machine_translated: true}
  definition:
    en: Chooses the label, if any, that a catalogue shows before the field. The label is not typed into the record.
    fr: >-
      Détermine le libellé que le catalogue affiche, le cas échéant, devant la zone. Ce libellé n'est pas
      saisi dans la notice.
  codes:
    "#":
      label: {en: Indexes, fr: Index}
      definition:
        en: For an index to several volumes of a serial.
        fr: Pour un index portant sur plusieurs volumes d'une publication en série.
    "0":
      label: {en: Finding aids, fr: Instruments de recherche}
      definition:
        en: For an inventory or other guide to archival or visual material.
        fr: Pour un inventaire ou un autre guide de documents d'archives ou de documents visuels.
    "8": {use: no-display-constant-generated}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Cumulative index/finding aids note, fr: Note d'index cumulatif ou d'instruments de recherche}
    definition:
      en: >-
        For a serial, the volumes or years indexed and where the index is; for archival or visual material, the
        guide that exists.
      fr: >-
        Pour une publication en série, volumes ou années indexés et emplacement de l'index; pour des documents
        d'archives ou visuels, instrument qui existe.
    repeatable: false
  "b":
    label: {en: Availability source, fr: Source d'acquisition}
    definition:
      en: The office or vendor from which the guide can be had.
      fr: Service ou vendeur auprès duquel on peut obtenir l'instrument.
    repeatable: true
  "c":
    label: {en: Degree of control, fr: Niveau de contrôle}
    definition:
      en: How finely the guide describes the material, such as by folder or by item.
      fr: Finesse avec laquelle l'instrument décrit les documents, par dossier ou par pièce par exemple.
    repeatable: false
  "d":
    label: {en: Bibliographic reference, fr: Référence bibliographique, machine_translated: true}
    definition:
      en: Cites an index or guide, published or not, that is not catalogued with the material.
      fr: Cite un index ou un instrument, publié ou non, qui n'est pas catalogué avec les documents.
    repeatable: false
  "u":
    use: uri-in-notes
    definition:
      en: The address of the index or guide online.
      fr: Adresse de l'index ou de l'instrument en ligne.
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd, label-from-first-indicator]
examples:
  - "555 ##$aVols. 1 (1987)-10 (1996) in v. 10, no. 4."
  - "555 0#$aRépertoire numérique détaillé en salle de consultation."
