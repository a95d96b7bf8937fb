# yaml-language-server: $schema=../metaschema.json
tag: "562"
label: {en: Copy and version identification note, fr: Note d'identification des copies et des versions}
definition:
  en: >-
    The marks and features that tell this copy or version from others, such as annotations, a stamp or a copy
    number. A statement that names the version of a manuscript work goes in 250.
  fr: >-
    Marques et particularités qui distinguent cet exemplaire ou cette version des autres, comme des
    annotations, un tampon ou un numéro. La mention qui désigne la version d'une œuvre manuscrite va en 250.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Identifying markings, fr: Marques d'identification}
    definition:
      en: Marks on or in the item that single it out, such as a watermark, an annotation or a caption.
      fr: >-
        Marques portées sur le document ou dans son support et qui le singularisent, comme un filigrane, une
        annotation ou une légende.
    repeatable: true
  "b":
    label: {en: Copy identification, fr: Identification de la copie}
    definition:
      en: The name, number or description that tells this copy from the others.
      fr: Nom, numéro ou description qui distingue cet exemplaire des autres.
    repeatable: true
  "c":
    label: {en: Version identification, fr: Identification de la version}
    definition:
      en: The name, code or description of this state of the content, as against earlier or later ones.
      fr: Nom, code ou description de cet état du contenu, par rapport aux états antérieurs ou ultérieurs.
    repeatable: true
  "d":
    use: presentation-format
    definition:
      en: >-
        How the content was meant to be seen or heard, such as a speech or a television film, whatever its
        carrier today.
      fr: >-
        Façon dont le contenu devait être vu ou entendu, comme un discours ou un téléfilm, quel que soit son
        support actuel.
  "e":
    label: {en: Number of copies, fr: Nombre de copies}
    definition:
      en: How many copies the rest of the field applies to, such as "3 copies".
      fr: Nombre d'exemplaires auxquels s'applique le reste de la zone, par exemple « 3 exemplaires ».
    repeatable: true
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "562 ##$aPencilled corrections throughout;$bTreasurer's copy;$cSecond draft."
