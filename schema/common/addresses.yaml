# yaml-language-server: $schema=../metaschema.json
# Addresses, telephone numbers and contacts: 270 and 371.
indicators:
  level:
    label: {en: Level, fr: Niveau, machine_translated: true}
    definition:
      en: Tells the main address from any further ones.
      fr: Distingue l'adresse principale des autres.
    codes:
      "#": {use: no-level-specified}
      "1": {en: Primary, fr: Principal, machine_translated: true}
      "2": {en: Secondary, fr: Secondaire}

  type-of-address:
    label: {en: Type of address, fr: Type d'adresse}
    definition:
      en: "What the address is for: 0 for mail, 7 for another purpose stated in $i, blank if it need not be said."
      fr: >-
        Usage de l'adresse : 0 pour le courrier, 7 pour un autre usage précisé en $i, blanc s'il n'y a pas
        lieu de le dire.
    codes:
      "#": {en: No type specified, fr: Aucun type précisé, machine_translated: true}
      "0": {en: Mailing, fr: Adresse postale, machine_translated: true}
      "7": {en: Type specified in subfield $i, fr: Type indiqué dans la sous-zone $i}

subfields:
  address: {label: {en: Address, fr: Adresse}, repeatable: true}

  attention-name:
    label: {en: Attention name, fr: À l'attention de}
    definition:
      en: >-
        The person to whose attention mail should be sent. A title that precedes the name goes in $f, and a
        title or position that follows it in $h.
      fr: >-
        Personne à l'attention de qui le courrier doit être envoyé. Le titre qui précède le nom va en $f, et
        le titre ou la fonction qui le suit, en $h.
    repeatable: false

  city:
    label: {en: City, fr: Ville}
    definition:
      en: The city or town. The street, building or box that comes before it goes in $a.
      fr: Ville ou localité. La rue, l'immeuble ou la case postale qui la précède va en $a.
    repeatable: false

  contact-person:
    label: {en: Contact person, fr: Agent de liaison}
    definition:
      en: Someone to ask for at this address, unless already named in $g. Each person takes a subfield.
      fr: Personne à demander à cette adresse, si elle n'est pas déjà nommée en $g. Chacune a sa sous-zone.
    repeatable: true

  country:
    label: {en: Country, fr: Pays}
    definition:
      en: The name of the country, in full or abbreviated.
      fr: Nom du pays, au long ou en abrégé.
    repeatable: false

  electronic-mail-address:
    label: {en: Electronic mail address, fr: Adresse de courrier électronique}
    definition:
      en: Where to write by email. Each address takes its own subfield.
      fr: Où écrire par courriel. Chaque adresse a sa sous-zone.
    repeatable: true

  fax-number:
    label: {en: Fax number, fr: Numéro de télécopieur}
    definition:
      en: The number for sending faxes to this address. Each takes its own subfield.
      fr: Numéro où envoyer une télécopie à cette adresse. Chacun a sa sous-zone.
    repeatable: true

  postal-code:
    label: {en: Postal code, fr: Code postal}
    definition:
      en: The code that the postal service gives to the delivery area, such as a ZIP code.
      fr: Code que le service des postes attribue au secteur de livraison.
    repeatable: false

  specialized-telephone-number:
    label: {en: Specialized telephone number, fr: Numéro de téléphone spécialisé}
    definition:
      en: >-
        A line for a particular service, such as a toll-free, help or emergency line. The ordinary number goes
        in $k.
      fr: >-
        Ligne réservée à un service : numéro sans frais, d'assistance ou d'urgence, par exemple. Le numéro
        ordinaire va en $k.
    repeatable: true

  state-or-province:
    label: {en: State or province, fr: État ou province}
    definition:
      en: The state, province or like division, when the address needs it. Its postal abbreviation is preferred.
      fr: État, province ou division semblable, si l'adresse l'exige. On en préfère l'abréviation postale.
    repeatable: false

  tdd-or-tty-number:
    label: {en: TDD or TTY number, fr: Numéro ATS ou ATM}
    definition:
      en: The number of a text telephone, for callers who are deaf or hard of hearing.
      fr: Numéro d'un téléscripteur, pour les personnes sourdes ou malentendantes.
    repeatable: true

  telephone-number:
    label: {en: Telephone number, fr: Numéro de téléphone}
    definition:
      en: >-
        The ordinary number of the address or of a contact person, one to a subfield. It may also say that
        there is no telephone.
      fr: >-
        Numéro ordinaire de l'adresse ou d'une personne-ressource, un par sous-zone. On peut aussi y signaler
        l'absence de téléphone.
    repeatable: true

  title-following-attention-name:
    label:
      en: Title following attention name
      fr: Titre suivant le nom du destinataire
      machine_translated: true
    definition:
      en: A position or title written after the name in $g, such as Director.
      fr: Fonction ou titre qui s'écrit après le nom de $g, comme directrice.
    repeatable: false

  title-of-contact-person:
    label: {en: Title of contact person, fr: Titre de l'agent de liaison}
    definition:
      en: The position held by the person named in $p.
      fr: Fonction qu'occupe la personne nommée en $p.
    repeatable: true

  title-preceding-attention-name:
    label:
      en: Title preceding attention name
      fr: Titre précédant le nom du destinataire
      machine_translated: true
    definition:
      en: A form of address written before the name in $g, such as Dr.
      fr: Titre de civilité qui s'écrit avant le nom de $g, comme Dre.
    repeatable: false

  type-of-address:
    label: {en: Type of address, fr: Type d'adresse}
    definition:
      en: A word or two on what the address is for, such as billing. It comes first in the field, after any $6.
      fr: >-
        Un mot ou deux sur l'usage de l'adresse, comme la facturation. Vient en tête de la zone, après $6 s'il
        y a lieu.
    repeatable: false
