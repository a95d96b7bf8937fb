# yaml-language-server: $schema=../metaschema.json
family: "876-878"
label: {en: Item information, fr: Renseignements sur le document, machine_translated: true}
definition:
  en: >-
    Facts about one physical piece, such as its barcode, price, status and temporary location. The piece
    is tied to its volume by $8 when the holdings are coded, or by $3 when they are textual.
  fr: >-
    Renseignements sur une unité matérielle : code à barres, prix, statut, emplacement temporaire, etc.
    L'unité est rattachée à son volume par $8 si le fonds est codé, ou par $3 s'il est textuel.
repeatable: true
fields:
  "876":
    label:
      en: Item information - Basic bibliographic unit
      fr: Information sur le document - Unité bibliographique de base
    definition:
      en: One physical piece of the main publication, such as a copy of a book or a bound volume of a journal.
      fr: >-
        Une unité matérielle de la publication principale, par exemple un exemplaire d'un livre ou un
        volume relié d'une revue.
  "877":
    label:
      en: Item information - Supplementary material
      fr: Information sur le document - Matériel supplémentaire
    definition:
      en: One physical piece of a supplement, of those listed in 864 or 867.
      fr: Une unité matérielle d'un supplément, parmi ceux qu'énumère la zone 864 ou 867.
  "878":
    label: {en: Item information - Indexes, fr: Information sur le document - Index}
    definition:
      en: One physical piece of an index, of those listed in 865 or 868.
      fr: Une unité matérielle d'un index, parmi ceux qu'énumère la zone 865 ou 868.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Internal item number, fr: Numéro interne du document}
    definition:
      en: The system's own key for the item, which stays the same when the barcode in $p is replaced.
      fr: Clé de l'exemplaire dans le système, qui demeure quand on remplace le code à barres en $p.
    repeatable: false
  "b":
    label: {en: Invalid or canceled internal item number, fr: Numéro interne du document invalide ou annulé}
    repeatable: true
  "c": {label: {en: Cost, fr: Coût}, repeatable: true}
  "d": {use: holds-date, label: {en: Date acquired, fr: Date d'acquisition}, repeatable: true}
  "e": {label: {en: Source of acquisition, fr: Source d'acquisition}, repeatable: true}
  "h": {label: {en: Use restrictions, fr: Restrictions d'utilisation}, repeatable: true}
  "j":
    label: {en: Item status, fr: État du document}
    definition:
      en: A lasting state, such as lost or withdrawn.
      fr: État durable, par exemple perdu ou retiré.
    repeatable: true
  "l": {label: {en: Temporary location, fr: Emplacement temporaire}, repeatable: true}
  "p": {use: piece-designation, repeatable: true}
  "r":
    label:
      en: Invalid or canceled piece designation
      fr: Désignation du document invalide ou annulée
      machine_translated: true
    repeatable: true
  "t": {use: copy-number}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8":
    use: field-link
    repeatable: false
    history:
      - {year: 1991, change: new}
examples:
  - "876 ##$ai4417902$c{dollar}45.00$d20240315$p31761004417902$t2"
  - "876 ##$81.1$ai5623140$hConsultation sur place$lComptoir du prêt$p32002005623140"
  - "877 ##$3Hors-série no 4$ai5623188$jPerdu$p32002005623188"
  - "878 ##$81.1$ai4417955$hLibrary use only$p31761004417955"
