# yaml-language-server: $schema=../metaschema.json
# Titles, edition, imprint and addresses, 2XX.
indicators:
  added-entry-or-none:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    definition:
      en: Whether this title gets an entry of its own in the title index.
      fr: Indique si ce titre a sa propre entrée dans l'index des titres.
    codes:
      "0": {en: No added entry, fr: Aucune vedette secondaire}
      "1": {en: Added entry, fr: Vedette secondaire}

  level:
    label: {en: Level, fr: Niveau, machine_translated: true}
    definition:
      en: Tells the main address from any further ones.
      fr: Distingue l'adresse principale des autres.
    codes:
      "#": {use: no-level-specified}
      "1": {en: Primary, fr: Principal, machine_translated: true}
      "2": {en: Secondary, fr: Secondaire}

  nonfiling-in-older-fields:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "0-9": {use: nonfiling-count}

  nonfiling-none-or-digit:
    label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
    definition:
      en: >-
        How many characters to skip when sorting, so as to pass over an initial article with its space or
        apostrophe: 4 for "The ", 2 for "L'", 0 for none.
      fr: >-
        Nombre de caractères à sauter au classement pour ignorer l'article initial, avec son espace ou son
        apostrophe : 4 pour « Les », 2 pour « L' », 0 sans article.
    codes:
      "0":
        en: No nonfiling characters present
        fr: Aucun caractère à ignorer dans le classement
        machine_translated: true
      "1-9": {use: nonfiling-count}

  title-added-entry:
    label: {en: Title added entry, fr: Vedette secondaire de titre}
    definition:
      en: Whether this title gets an entry of its own in the title index.
      fr: Indique si ce titre a sa propre entrée dans l'index des titres.
    codes:
      "0": {en: No title added entry, fr: Aucune vedette secondaire de titre}
      "1": {en: Title added entry, fr: Vedette secondaire de titre}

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

  uniform-title-printed-or-displayed:
    label:
      en: Uniform title printed or displayed
      fr: Titre uniforme imprimé ou affiché
      machine_translated: true
    definition:
      en: Whether readers see this title, or it only serves to file and search.
      fr: Indique si le lecteur voit ce titre, ou s'il ne sert qu'au classement et à la recherche.
    codes:
      "0": {en: Not printed or displayed, fr: Non imprimé ou affiché}
      "1": {en: Printed or displayed, fr: Imprimé ou affiché}
      "2":
        label:
          en: Not printed on card, title added entry
          fr: Non imprimé sur la fiche, vedette secondaire de titre
          machine_translated: true
        history:
          - {year: 1993, change: obsolete, scope: music}
      "3":
        label:
          en: Printed on card, title added entry
          fr: Imprimé sur la fiche, vedette secondaire de titre
          machine_translated: true
        history:
          - {year: 1993, change: obsolete, scope: music}

subfields:
  attention-name:
    label: {en: Attention name, fr: À l'attention de}
    definition:
      en: The person to whose attention mail should be sent.
      fr: Personne à l'attention de qui le courrier doit être envoyé.
    repeatable: false
  city:
    label: {en: City, fr: Ville}
    definition:
      en: The city or town, by name.
      fr: Nom de la ville ou de la localité.
    repeatable: false
  contact-person:
    label: {en: Contact person, fr: Agent de liaison}
    definition:
      en: Someone to ask for at this address, unless already named in $g. Each person takes a subfield.
      fr: Personne à demander à cette adresse, si elle n'est pas déjà nommée en $g. Chacune a sa sous-zone.
    repeatable: true
  country:
    label: {en: Country, fr: Pays}
    definition: {en: The country in which the address lies., fr: Pays où se trouve l'adresse.}
    repeatable: false

  date-of-production-release:
    label: {en: "Date of production, release, etc.", fr: "Date de production, de lancement, etc."}
    repeatable: true

  date-or-sequential-designation:
    label: {en: Date or sequential designation, fr: Indication de la date ou de la séquence}
    definition:
      en: The dates or issue numbers to which this title applies.
      fr: Dates ou numéros auxquels ce titre s'applique.
    repeatable: false

  designation-of-section:
    label: {en: Designation of section, fr: Désignation de la section}
    history:
      - {year: 1979, change: obsolete, scope: serials}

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

  matrix-and-or-take-number:
    label: {en: Matrix and/or take number, fr: Numéro de matrice et/ou de prise d'enregistrement}

  name-of-part-section-of-title:
    label:
      en: Name of part/section of the title
      fr: Nom de la partie ou section du titre
      machine_translated: true
    definition:
      en: The name of one part or section of the whole that the title names.
      fr: Nom d'une partie ou d'une section de l'ensemble que désigne le titre.
    repeatable: true

  number-of-part-section-of-title:
    label:
      en: Number of part/section of the title
      fr: Numéro de la partie ou section du titre
      machine_translated: true
    definition:
      en: "What places a part or section in sequence, in any form: Part 2, Session B."
      fr: "Ce qui situe une partie ou une section dans une suite, sous toute forme : Partie 2, Séance B."
    repeatable: true

  place-of-production-release:
    label:
      en: Place of production, release, etc.
      fr: Lieu de production, de lancement, etc.
      machine_translated: true
    repeatable: true

  postal-code:
    label: {en: Postal code, fr: Code postal}
    definition:
      en: The code that the postal service gives to the delivery area, such as a ZIP code.
      fr: Code que le service des postes attribue au secteur de livraison.
    repeatable: false
  remainder-of-title:
    label: {en: Remainder of title, fr: Reste du titre}
    definition:
      en: What follows the main title, such as a subtitle.
      fr: Ce qui suit le titre principal, un sous-titre par exemple.
    repeatable: false

  remainder-of-title-page-transcription:
    label:
      en: Remainder of title page transcription
      fr: Reste de la transcription de la page de titre
      machine_translated: true

  serial-identification:
    label: {en: Serial identification, fr: Identification de la série, machine_translated: true}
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

  statement-of-responsibility:
    label: {en: "Statement of responsibility, etc.", fr: "Mention de responsabilité, etc."}
    definition:
      en: The words that say who made the work or contributed to it.
      fr: Mots qui disent qui a créé l'œuvre ou y a contribué.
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

  title-proper-short-title:
    label: {en: Title proper/short title, fr: Titre propre/titre abrégé}
    definition:
      en: The variant title itself, without its subtitle or the number and name of a part.
      fr: La variante du titre elle-même, sans sous-titre ni numéro ou nom de partie.
    repeatable: false

  type-of-address:
    label: {en: Type of address, fr: Type d'adresse}
    definition:
      en: A word or two on what the address is for, such as billing. It comes first in the field, after any $6.
      fr: >-
        Un mot ou deux sur l'usage de l'adresse, comme la facturation. Vient en tête de la zone, après $6 s'il
        y a lieu.
    repeatable: false

conventions:
  variant-title-drops-article:
    label: {en: Initial articles, fr: Articles initiaux}
    definition:
      en: An initial article is normally dropped, unless the title is meant to file under it.
      fr: On omet d'ordinaire l'article initial, sauf si le titre doit se classer sous ce mot.

  uniform-title-brackets-are-supplied:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: The square brackets usually shown around the title are not typed; a display may add them.
      fr: Les crochets qui entourent d'ordinaire ce titre ne se saisissent pas; l'affichage peut les ajouter.

  key-title-qualifier-in-parentheses:
    label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: The qualifier in $b is typed in parentheses.
      fr: Le qualificatif de $b se saisit entre parenthèses.
