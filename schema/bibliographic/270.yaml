# yaml-language-server: $schema=../metaschema.json
tag: "270"
label: {en: Address, fr: Adresse}
definition:
  en: >-
    How to reach those to contact about the content or availability of the resource: postal address, telephone,
    email and contact. An address for ordering it goes in 037.
  fr: >-
    Comment joindre ceux qui peuvent renseigner sur le contenu ou la disponibilité de la ressource : adresse
    postale, téléphone, courriel et personne-ressource. L'adresse de commande va en 037.
repeatable: true
indicator1: {use: level}
indicator2: {use: type-of-address}
subfields:
  "a":
    use: address
    definition:
      en: >-
        Whatever comes before the city, such as a building, street or box, apart from the person addressed
        ($f, $g, $h). Each line takes a subfield. It may also say that there is no address.
      fr: >-
        Tout ce qui précède la ville, comme l'immeuble, la rue ou la case postale, sauf le destinataire ($f,
        $g, $h). Chaque ligne a sa sous-zone. On peut aussi y signaler l'absence d'adresse.
  "b": {use: city}
  "c": {use: state-or-province}
  "d":
    use: country
    definition:
      en: The country of the address. Its name is best given in full, unless an abbreviation is widely known.
      fr: Pays de l'adresse. On en donne de préférence le nom au long, sauf si une abréviation est très connue.
  "e": {use: postal-code}
  "f":
    label:
      en: Terms preceding attention name
      fr: Termes précédant le nom du destinataire
      machine_translated: true
    definition:
      en: A form of address written before the name in $g, such as Dr.
      fr: Titre de civilité qui s'écrit avant le nom de $g, comme Dre.
    repeatable: false
  "g": {use: attention-name}
  "h":
    label: {en: Attention position, fr: Fonction du destinataire, machine_translated: true}
    definition:
      en: The post or title of the person addressed, written after any name in $g, such as Director.
      fr: Poste ou titre du destinataire, écrit après le nom de $g s'il y en a un, comme directrice.
    repeatable: false
  "i": {use: type-of-address}
  "j": {use: specialized-telephone-number}
  "k": {use: telephone-number}
  "l": {use: fax-number}
  "m": {use: electronic-mail-address}
  "n": {use: tdd-or-tty-number}
  "p": {use: contact-person}
  "q": {use: title-of-contact-person}
  "r":
    label: {en: Hours, fr: Heures de service}
    definition:
      en: >-
        When the contact or the telephone can be reached, usually with the days and the time zone. The hours
        of the resource itself go in 307.
      fr: >-
        Moments où l'on peut joindre la personne ou le numéro, d'ordinaire avec les jours et le fuseau
        horaire. Les heures d'accès à la ressource elle-même vont en 307.
    repeatable: true
  "z": {use: public-note}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-address-type-is-named}
  - {use: display-text-comes-first}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No mark is added at the end of a subfield, though one that belongs to the data stays.
      fr: On n'ajoute aucun signe à la fin des sous-zones, mais celui qui fait partie des données demeure.
  - label: {en: Abbreviations, fr: Abréviations}
    definition:
      en: >-
        A state or province ($c) is best given by its postal abbreviation, and a country ($d) in full, unless
        its abbreviation is widely known.
      fr: >-
        On donne de préférence l'État ou la province ($c) par son abréviation postale, et le pays ($d) en
        entier, sauf si son abréviation est très connue.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        A telephone number follows the address or the person to which it belongs. One that they share follows
        the address.
      fr: >-
        Un numéro de téléphone suit l'adresse ou la personne à laquelle il appartient. S'il leur est commun,
        il suit l'adresse.
  - label: {en: Form of the number, fr: Forme du numéro}
    definition:
      en: >-
        In $j, $k, $l and $n, hyphens alone divide the country code, the area code and the parts of the local
        number. An extension follows a space and an x: 1-705-555-0142 x12.
      fr: >-
        En $j, $k, $l et $n, seuls des traits d'union séparent l'indicatif de pays, l'indicatif régional et
        les parties du numéro local. Le poste suit une espace et un x : 1-705-555-0142 x12.
examples:
  - "270 10$aBox 40$bPeterborough$cON$dCanada$k1-705-555-0142$minfo@example.org"
