# yaml-language-server: $schema=../metaschema.json
tag: "020"
label: {en: International Standard Book Number, fr: Numéro international normalisé des livres}
definition:
  en: >-
    One ISBN, of 10 or 13 characters and without hyphens, with the binding or volume that it stands for
    and perhaps a price. Repeat the field for each number.
  fr: >-
    Un ISBN, de 10 ou 13 caractères et sans traits d'union, avec la reliure ou le volume qu'il désigne et,
    au besoin, le prix. On répète la zone pour chaque numéro.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: isbn
    definition:
      en: >-
        A well-formed ISBN that belongs to what the record describes, without hyphens or spaces. The last
        character of a ten-character one may be a capital X. Any other number goes in $z.
      fr: >-
        ISBN bien formé qui appartient à ce que décrit la notice, sans traits d'union ni espaces. Le dernier
        caractère d'un ISBN à dix caractères peut être un X majuscule. Tout autre numéro va en $z.
    repeatable: false
  "b":
    label: {en: Binding information, fr: Renseignements au sujet de la reliure}
    history:
      - {change: obsolete, successor: "$q", scope: [books, maps, music], repair: binding}
  "c":
    use: terms-of-availability
    definition:
      en: The price, or a few words such as "free" or "for rent".
      fr: Le prix, ou quelques mots comme « gratuit » ou « en location ».
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z":
    label: {en: Canceled/invalid ISBN, fr: ISBN annulé ou invalide}
    definition:
      en: >-
        A number that fails its check digit, was withdrawn, or belongs to another version, such as the
        e-book's ISBN printed in the paper book.
      fr: >-
        Numéro dont le chiffre de contrôle est faux, qui a été annulé ou qui appartient à une autre
        version, comme l'ISBN du livre numérique imprimé dans le livre papier.
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
repairs: [invalid-isbn]
conventions:
  - no-period-after-code
  - qualifier-shown-in-parentheses
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The hyphens and the labels "ISBN" (for $a) and "ISBN (invalid)" (for $z) are not typed; a display may
        add them.
      fr: >-
        Les traits d'union et les libellés « ISBN » (pour $a) et « ISBN (invalide) » (pour $z) ne se
        saisissent pas; l'affichage peut les ajouter.
examples:
  - fields: "020 ##$a9781999173425$q(hardcover) :$c{dollar}34.95"
    comment: {en: A number with its binding and price., fr: Un numéro avec sa reliure et son prix.}
  - fields: "020 ##$a9782982046719$q(couverture souple)"
    comment:
      en: The qualifier is in the language of cataloguing.
      fr: Le qualificatif est dans la langue de catalogage.
    lang: fr
  - fields: "020 ##$z9781999173432$q(EPUB)"
    comment:
      en: The e-book's number, in the record for the printed book.
      fr: Le numéro du livre numérique, dans la notice du livre imprimé.
  - fields: ["020 ##$a9782982046726$q(série complète)", "020 ##$a9782982046733$q(vol. 1)"]
    comment:
      en: A set and one of its volumes each have a field.
      fr: L'ensemble et l'un de ses volumes ont chacun leur zone.
    lang: fr
  - fields: "020 ##$a0968152740"
    comment:
      en: A ten-character number, from before 2007.
      fr: Un numéro à dix caractères, antérieur à 2007.
