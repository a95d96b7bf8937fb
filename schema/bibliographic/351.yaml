# yaml-language-server: $schema=../metaschema.json
tag: "351"
label: {en: Organization and arrangement of materials, fr: Arrangement et classement du matériel}
definition:
  en: >-
    How a collection of any kind, such as archives, pictures or a data file, is divided, and in what order things
    come within the divisions.
  fr: >-
    Divisions d'une collection de tout genre, comme un fonds d'archives, des images ou un fichier de données, et
    ordre des éléments à l'intérieur de celles-ci.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Organization, fr: Arrangement du matériel}
    definition:
      en: >-
        The groups into which the material is divided, such as series, perhaps with their titles. For a
        computer file, its structure or the software on which that depends.
      fr: >-
        Groupes entre lesquels les documents sont répartis, par exemple des séries, avec leurs titres au
        besoin. Pour un fichier d'ordinateur, sa structure ou le logiciel dont elle dépend.
    repeatable: true
  "b":
    label: {en: Arrangement, fr: Classement du matériel}
    definition:
      en: The filing order within a group, such as alphabetical or by date.
      fr: Ordre de classement dans un groupe, par exemple alphabétique ou chronologique.
    repeatable: true
  "c":
    label: {en: Hierarchical level, fr: Niveau hiérarchique}
    definition:
      en: Where the material stands among the records of the same origin, such as fonds, series or subseries.
      fr: Rang des documents parmi ceux de même provenance, comme fonds, série ou sous-série.
    repeatable: false
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "351 ##$cFonds ;$aTrois séries : procès-verbaux, correspondance, photographies ;$bordre chronologique."
