# yaml-language-server: $schema=../metaschema.json
tag: "270"
label: {en: Address, fr: Adresse}
definition:
  en: >-
    How to reach the resource: street or mailing address, telephone, email and whom to ask for. Each
    address has its own field.
  fr: >-
    Coordonnées de la ressource : adresse municipale ou postale, téléphone, courriel et personne à
    contacter. Chaque adresse a sa propre zone.
repeatable: true
indicator1: {use: level}
indicator2: {use: type-of-address}
subfields:
  "a":
    use: address
    definition:
      en: >-
        Everything that comes before the town, one line to a subfield, except the attention name and its
        titles. It may instead say that no address is known.
      fr: >-
        Tout ce qui précède la ville, à raison d'une ligne par sous-zone, sauf le nom du destinataire et ses
        titres. On peut aussi y indiquer qu'aucune adresse n'est connue.
  "b": {use: city}
  "c": {use: state-or-province}
  "d": {use: country}
  "e": {use: postal-code}
  "f": {use: title-preceding-attention-name}
  "g": {use: attention-name}
  "h": {use: title-following-attention-name}
  "i": {use: type-of-address}
  "j":
    use: specialized-telephone-number
    definition:
      en: A toll-free, crisis or other special line, as opposed to the ordinary number in $k. Hotlines come first.
      fr: >-
        Ligne sans frais, d'urgence ou autre ligne spéciale, par opposition au numéro ordinaire en $k. Les
        lignes d'urgence viennent en premier.
  "k": {use: telephone-number}
  "l": {use: fax-number}
  "m": {use: electronic-mail-address}
  "n": {use: tdd-or-tty-number}
  "p": {use: contact-person}
  "q": {use: title-of-contact-person}
  "r":
    label: {en: Hours, fr: Heures de service}
    definition:
      en: When someone can be reached at this address or number. General opening hours go in 307.
      fr: >-
        Heures où l'on peut joindre quelqu'un à cette adresse ou à ce numéro. Les heures d'ouverture
        générales vont en 307.
    repeatable: true
  "z": {use: public-note}
  "4":
    use: relator-code
    definition:
      en: >-
        How the address relates to what the record describes, as a code from the MARC list of relators. It
        comes at the end of the field.
      fr: >-
        Rapport de l'adresse à ce que décrit la notice, sous la forme d'un code de la liste MARC des codes
        de relation. Il vient à la fin de la zone.
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-address-type-is-named}
  - {use: display-text-comes-first}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No subfield ends with punctuation, except a mark that belongs to the data, like the period of an
        abbreviation.
      fr: >-
        Aucune sous-zone ne se termine par un signe de ponctuation, sauf s'il appartient aux données, comme
        le point d'une abréviation.
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        In $j, $k, $l and $n, hyphens alone join the country code, the area code and the parts of the
        number. An extension follows a space and an x.
      fr: >-
        En $j, $k, $l et $n, seuls des traits d'union relient l'indicatif de pays, l'indicatif régional et
        les parties du numéro. Le poste suit une espace et un x.
  - label: {en: Abbreviations, fr: Abréviations}
    definition:
      en: >-
        Prefer the postal abbreviation for a province or state ($c), and the full name for a country ($d)
        unless its abbreviation is widely known.
      fr: >-
        On préfère l'abréviation postale pour une province ou un État ($c), et le nom complet pour un pays
        ($d), sauf si son abréviation est très connue.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        The telephone number of the address follows the address, and a person's own number follows that
        person's name. A number that both share follows the address.
      fr: >-
        Le numéro de téléphone de l'adresse suit l'adresse, et celui d'une personne suit son nom. Un numéro
        commun aux deux suit l'adresse.
examples:
  - "270 1#$a48 Harbour Street$bPictou$cNS$dCanada$k1-902-555-0142$minfo@example.org"
  - "270 20$aC.P. 120$bRimouski$cQC$dCanada$k1-418-555-0117"
