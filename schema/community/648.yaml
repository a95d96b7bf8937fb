# yaml-language-server: $schema=../metaschema.json
tag: "648"
use: subdivided-heading
label: {en: Subject added entry - Chronological term, fr: Vedette-matière - Terme chronologique}
definition:
  en: >-
    A date or period that is itself a subject of the resource, as with a re-enactment society. It is built
    by the rules of a thesaurus such as LCSH, MeSH or FAST, and any agency may assign it, naming the
    thesaurus in the second indicator or $2. A period that only narrows another heading goes in $y of that
    heading, and the dates of an event in 046.
  fr: >-
    Date ou période qui est en soi un sujet de la ressource, comme pour une société de reconstitution
    historique. Elle est construite selon les règles d'un thésaurus tel que les LCSH, les MeSH ou FAST, et
    tout organisme peut l'attribuer, en désignant le thésaurus au second indicateur ou en $2. Une période
    qui ne fait que restreindre une autre vedette va en $y de celle-ci, et les dates d'un événement, en 046.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: thesaurus
  definition:
    en: >-
      The vocabulary that the term comes from. Use 7, with a code in $2, for one that has no value of its
      own, and 4 for a controlled list that has no code either; a term from no list goes in 653.
    fr: >-
      Vocabulaire d'où provient le terme. Employer 7, avec un code en $2, pour celui qui n'a pas de valeur
      propre, et 4 pour une liste contrôlée qui n'a pas non plus de code; un terme libre va en 653.
  codes:
    "0":
      definition:
        en: >-
          The heading agrees with LCSH, which the Library of Congress keeps: it is in LC's authority files or
          in the latest LCSH and its supplements, or LC has used it without printing it. Free-floating,
          pattern and geographic subdivisions may be added as LC's Subject Cataloging Manual allows.
        fr: >-
          La vedette est conforme aux LCSH, que tient la Library of Congress : elle figure dans les fichiers
          d'autorité de la LC ou dans la plus récente édition des LCSH et ses suppléments, ou bien la LC l'a
          employée sans la publier. On peut y ajouter les subdivisions mobiles, modèles ou géographiques que
          permet le Subject Cataloging Manual de la LC.
    "4":
      definition:
        en: >-
          The heading does come from a controlled list, but that list has neither an indicator value nor a
          code for $2. A term from no list goes in 653.
        fr: >-
          La vedette provient bien d'une liste contrôlée, mais celle-ci n'a ni valeur d'indicateur ni code
          pour la sous-zone $2. Un terme qui ne vient d'aucune liste va en 653.
subfields:
  "a":
    use: chronological-term
  "v": {use: form-subdivision}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-heading
    definition:
      en: >-
        The code of the vocabulary, from the source lists that the Library of Congress keeps. It is given
        only with second indicator 7.
      fr: >-
        Code du vocabulaire, tiré des listes de codes sources que tient la Library of Congress. On ne le
        donne qu'avec la valeur 7 du second indicateur.
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
conventions: [dash-shown-before-subdivisions]
examples:
  - fields: "648 #7$a1700-1799$2fast"
    comment: {en: "A century, as FAST writes it.", fr: "Un siècle, tel que l'écrit FAST."}
  - fields: "648 #7$a1939-1945$2fast"
    comment:
      en: A span of years, for a veterans' museum.
      fr: Une tranche d'années, pour un musée d'anciens combattants.
  - fields: "648 #4$a17e siècle$zNouvelle-France$vExpositions"
    comment:
      en: A term from a controlled list that has no code, with two subdivisions.
      fr: Un terme d'une liste contrôlée qui n'a pas de code, suivi de deux subdivisions.
    lang: fr
  - fields: "648 #7$3Lecture series$a1867$2fast"
    comment:
      en: A single year, which applies only to the part named in $3.
      fr: Une seule année, qui ne s'applique qu'à la partie nommée en $3.
history:
  - {year: 2002, change: new}
