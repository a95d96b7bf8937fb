# yaml-language-server: $schema=../metaschema.json
# What the number and code fields, 01X-09X, share.
indicators:
  code-source:
    label: {en: Code source, fr: Source du code}
    codes:
      "#": {en: Library of Congress Classification, fr: Classification de la Library of Congress}
      "0":
        label:
          en: U.S. Dept. of Defense Classification
          fr: Classification du U.S. Dept. of Defense
          machine_translated: true
        history:
          - {year: 2002, change: obsolete}
      "1":
        en: U.S. Dept. of Defense Classification
        fr: Classification du U.S. Dept. of Defense
        machine_translated: true
      "7": {use: source-in-subfield-2}

  code-source-in-subfield-2:
    label: {en: Code source, fr: Source du code}
    codes:
      "7": {use: source-in-subfield-2}

  formerly-series-call-number:
    use: undefined
    formerly:
      - label: {en: Series call number, fr: Cote de collection, machine_translated: true}
        codes: {use: series-call-number}
        history:
          - {change: obsolete, scope: serials}

  level-of-international-interest:
    label: {en: Level of international interest, fr: Niveau d'intérêt international, machine_translated: true}
    codes:
      "#": {use: no-level-specified}
      "0": {en: Continuing resource of international interest, fr: Ressource continue d'intérêt international}
      "1":
        en: Continuing resource not of international interest
        fr: Ressource continue sans intérêt international

  number-source:
    label: {en: Number source, fr: Source de l'indice}
    codes:
      "#": {use: source-in-subfield-2}
      "0":
        en: Superintendent of Documents Classification System
        fr: Superintendent of Documents Classification System
      "1":
        en: "Government of Canada Publications: Outline of Classification"
        fr: "Publications du gouvernement du Canada : exposé de la classification"

  source-of-call-number:
    label: {en: Source of call number, fr: Source de la cote, machine_translated: true}
    codes: {use: source-of-class-number}

  source-of-classification-number:
    label:
      en: Source of classification number
      fr: Source de l'indice de classification
      machine_translated: true
    codes: {use: source-of-class-number}

  source-of-code:
    label: {en: Source of code, fr: Source du code}
    definition:
      en: Blank for codes from the MARC list; 7 for those of another list, named in $2.
      fr: Blanc pour les codes de la liste MARC; 7 pour ceux d'une autre liste, nommée en $2.
    codes:
      "#": {en: MARC language code, fr: Code de langue MARC}
      "7": {use: source-in-subfield-2}

  source-of-nlm-number:
    label: {en: Source of call number, fr: Source de la cote, machine_translated: true}
    codes:
      "0": {en: Assigned by NLM, fr: Attribué par la NLM}
      "4": {en: Assigned by agency other than NLM, fr: Attribué par un organisme autre que la NLM}

  type-of-dewey-edition:
    label: {en: Type of edition, fr: Type d'édition, machine_translated: true}
    codes:
      "0": {en: Full edition, fr: Édition complète}
      "1": {en: Abridged edition, fr: Édition abrégée}
      "7":
        label:
          en: Other edition specified in subfield $2
          fr: Autre édition indiquée dans la sous-zone $2
          machine_translated: true
        history:
          - {year: 2011, change: new}

  type-of-edition:
    label: {en: Type of edition, fr: Type d'édition, machine_translated: true}
    codes:
      "0": {en: Full, fr: Complète, machine_translated: true}
      "1": {en: Abridged, fr: Abrégée, machine_translated: true}
      "7":
        label:
          en: Other edition specified in subfield $2
          fr: Autre édition indiquée dans la sous-zone $2
          machine_translated: true
        history:
          - {year: 2011, change: new}

  type-of-ring:
    label: {en: Type of ring, fr: Type d'anneau, machine_translated: true}
    codes:
      "#": {use: not-applicable}
      "0": {en: Outer ring, fr: Anneau d'inclusion}
      "1": {en: Exclusion ring, fr: Anneau d'exclusion}

  type-of-time-period:
    label:
      en: Type of time period in subfield $b or $c
      fr: Type de période de temps inscrit à la sous-zone $b ou $c
    codes:
      "#": {en: Subfield $b or $c not present, fr: Aucune sous-zone $b ou $c}
      "0": {en: Single date/time, fr: Date/heure unique}
      "1": {en: Multiple single dates/times, fr: Plusieurs dates/heures uniques}
      "2": {en: Range of dates/times, fr: Intervalle des dates/heures}

subfields:
  add-table-identification:
    label:
      en: Table identification - Internal subarrangement or add table
      fr: Identification de la table - Sous-classement interne ou table de complément
    repeatable: true

  add-table-number:
    label:
      en: Number in internal subarrangement or add table where instructions are found
      fr: Indice dans un sous-classement interne ou une table de complément où se trouvent les instructions
    repeatable: true

  additional-codes:
    label:
      en: Additional codes following the standard number or code
      fr: Autres codes suivant le numéro ou code normalisé
    repeatable: false

  aggregated-content-end:
    label: {en: Ending date for aggregated content, fr: Date de fin pour contenu groupé}
    repeatable: false
    history:
      - {year: 2013, change: new}

  aggregated-content-start:
    label:
      en: Single or starting date for aggregated content
      fr: Date unique ou date de début pour contenu groupé
    repeatable: false
    history:
      - {year: 2013, change: new}

  area-code:
    label: {en: Geographic classification area code, fr: Code de classification d'aire géographique}
    repeatable: false

  assigning-agency: {label: {en: Assigning agency, fr: Source d'attribution}, repeatable: false}

  beginning-of-date-valid:
    label: {en: Beginning of date valid, fr: Début de la période de validité}
    repeatable: false
    history:
      - {year: 2002, change: new}

  beginning-or-single-date-created:
    label:
      en: Beginning or single date created
      fr: Date unique ou date de début de la création
      machine_translated: true
    repeatable: false

  canceled-invalid-control-number:
    label: {en: Canceled/invalid control number, fr: Numéro de contrôle annulé ou invalide}
    repeatable: true

  canceled-issn: {label: {en: Canceled ISSN, fr: ISSN annulé}, repeatable: true}

  canceled-issn-l:
    label: {en: Canceled ISSN-L, fr: ISSN-L annulé}
    repeatable: true
    history:
      - {year: 2007, change: new}
      - {year: 2023, change: obsolete}

  classification-number: {label: {en: Classification number, fr: Indice de classification}, repeatable: true}

  common-auxiliary-subdivision:
    label: {en: Common auxiliary subdivision, fr: Subdivision auxiliaire commune, machine_translated: true}
    repeatable: true

  coordinates-easternmost-longitude:
    label: {en: Coordinates - Easternmost longitude, fr: Coordonnées - Longitude la plus à l'est}
    repeatable: false

  coordinates-northernmost-latitude:
    label: {en: Coordinates - Northernmost latitude, fr: Coordonnées - Latitude la plus au nord}
    repeatable: false

  coordinates-southernmost-latitude:
    label: {en: Coordinates - Southernmost latitude, fr: Coordonnées - Latitude la plus au sud}
    repeatable: false

  coordinates-westernmost-longitude:
    label: {en: Coordinates - Westernmost longitude, fr: Coordonnées - Longitude la plus à l'ouest}
    repeatable: false

  copy-information: {label: {en: Copy information, fr: Renseignements sur l'exemplaire}, repeatable: false}

  copyright-or-legal-deposit-number:
    label: {en: Copyright or legal deposit number, fr: Numéro de droit d'auteur ou de dépôt légal}
    repeatable: true

  date-resource-modified:
    label: {en: Date resource modified, fr: Date de modification d'une ressource}
    repeatable: false
    history:
      - {year: 2002, change: new}

  declination-northern-limit:
    use: holds-declination
    label: {en: Declination - Northern limit, fr: Déclinaison - Limite septentrionale}
    repeatable: false

  declination-southern-limit:
    use: holds-declination
    label: {en: Declination - Southern limit, fr: Déclinaison - Limite méridionale}
    repeatable: false

  digits-from-add-table:
    label:
      en: Digits added from internal subarrangement or add table
      fr: Chiffres ajoutés d'un sous-classement interne ou d'une table de complément
    repeatable: true

  digits-from-schedule:
    label:
      en: Digits added from classification number in schedule or external table
      fr: Chiffres ajoutés à partir d'un indice de la table générale ou d'une table externe
      machine_translated: true
    repeatable: true

  distance-from-earth: {label: {en: Distance from Earth, fr: Distance de la Terre}, repeatable: false}

  end-of-date-valid:
    label: {en: End of date valid, fr: Fin de la période de validité}
    repeatable: false
    history:
      - {year: 2002, change: new}

  ending-date-created:
    label: {en: Ending date created, fr: Date de fin de la période de création}
    repeatable: false
    history:
      - {year: 2002, change: new}

  explanatory-term:
    label: {en: Explanatory term, fr: Terme explicatif}
    definition:
      en: The aspect of the subject that this number covers, when the heading classes in several places.
      fr: Aspect du sujet que couvre cet indice, lorsque la vedette se classe à plusieurs endroits.
    repeatable: false

  form-of-issue: {label: {en: Form of issue, fr: Forme de la livraison}}

  formatted-date:
    label:
      en: Formatted 9999 B.C. through C.E. time period
      fr: "Période de temps structurée : de 9999 avant J.-C. et après J.-C."
    definition:
      en: "One date from 9999 B.C. onward: an era and a year, to which a month, a day and an hour may be added."
      fr: >-
        Une date à partir de 9999 av. J.-C. : une ère et une année, auxquelles peuvent s'ajouter le mois,
        le jour et l'heure.
    repeatable: true
    pattern: "[cd][0-9]{4}((0[1-9]|1[0-2])((0[1-9]|[12][0-9]|3[01])([01][0-9]|2[0-3])?)?)?"
    form:
      en: c (B.C.) or d (C.E.), then yyyy, yyyymm, yyyymmdd or yyyymmddhh
      fr: c (av. J.-C.) ou d (apr. J.-C.), puis aaaa, aaaamm, aaaammjj ou aaaammjjhh

  formatted-early-date:
    label:
      en: Formatted pre-9999 B.C. time period
      fr: "Période de temps structurée : antérieure à 9999 avant J.-C."
    definition:
      en: One date before 9999 B.C., as a number of years before the common era.
      fr: Une date antérieure à 9999 av. J.-C., exprimée en nombre d'années avant J.-C.
    repeatable: true
    pattern: "[0-9]+"
    form: {en: "a number of years, in digits alone", fr: "un nombre d'années, en chiffres seulement"}
    history:
      - {year: 1987, change: new}

  g-ring-longitude: {label: {en: G-ring longitude, fr: Longitude sur l'anneau G}, repeatable: true}
  incorrect-issn: {label: {en: Incorrect ISSN, fr: ISSN incorrect}, repeatable: true}

  invalid-deposit-number:
    label:
      en: Canceled/invalid copyright or legal deposit number
      fr: Numéro de droit d'auteur ou de dépôt légal annulé ou invalide
    repeatable: true

  invalid-standard-number:
    label: {en: Canceled/invalid standard number or code, fr: Numéro ou code normalisé annulé ou invalide}
    repeatable: true

  issn-l:
    label: {en: ISSN-L, fr: ISSN-L}
    repeatable: false
    checksum: issn
    history:
      - {year: 2007, change: new}
      - {year: 2023, change: obsolete}

  item-number: {label: {en: Item number, fr: Numéro de document}, repeatable: false}

  language-code-of-original:
    label: {en: Language code of original, fr: Code de langue de l'original, machine_translated: true}
    repeatable: true

  language-of-cataloging:
    label: {en: Language of cataloging, fr: Code de la langue utilisée dans le catalogage}
    repeatable: false
    codelist: languages

  modifying-agency:
    label: {en: Modifying agency, fr: Organisme qui a effectué la modification}
    repeatable: true

  name-of-extraterrestrial-body:
    label: {en: Name of extraterrestrial body, fr: Nom du corps céleste}
    repeatable: false

  number-element-end:
    label:
      en: Classification number element - Ending number of span
      fr: Indice de classification - Dernier indice d'une séquence
    repeatable: false

  number-element-start:
    label:
      en: Classification number element - Single number or beginning number of span
      fr: Indice de classification - Indice unique ou premier indice d'une séquence
    repeatable: false

  original-cataloging-agency:
    label: {en: Original cataloging agency, fr: Organisme qui a effectué le catalogage original}
    repeatable: false

  place-of-event:
    label: {en: Place of event, fr: Lieu de l'événement}
    repeatable: true
    history:
      - {year: 2010, change: new}

  populated-place-name: {label: {en: Populated place name, fr: Nom de lieu habité}, repeatable: true}

  qualifying-information:
    label: {en: Qualifying information, fr: Éléments additionnels}
    definition:
      en: A few words that tell this one from others like it, such as a binding, a volume or a place.
      fr: Quelques mots qui distinguent cet élément d'autres semblables, comme une reliure, un volume ou un lieu.
    repeatable: true

  right-ascension-eastern-limit:
    use: holds-right-ascension
    label: {en: Right ascension - Eastern limit, fr: Ascension droite - Limite orientale}
    repeatable: false

  right-ascension-western-limit:
    use: holds-right-ascension
    label: {en: Right ascension - Western limit, fr: Ascension droite - Limite occidentale}
    repeatable: false

  single-assigning-agency:
    label: {en: Assigning agency, fr: Organisme qui attribue le numéro}
    repeatable: false

  source-agency-assigning-number:
    label: {en: Source agency assigning number, fr: Source (organisme qui attribue le numéro)}
    repeatable: false

  standard-number-or-code:
    label: {en: Standard number or code, fr: Numéro ou code normalisé}
    repeatable: false

  standard-or-optional-designation:
    label: {en: Standard or optional designation, fr: Désignation normalisée ou facultative}
    repeatable: false

  standard-technical-report-number:
    label: {en: Standard Technical Report Number, fr: Numéro normalisé de rapport technique}
    repeatable: false

  subarea-code:
    label:
      en: Geographic classification subarea code
      fr: Code de classification de la subdivision d'aire géographique
    repeatable: true

  table-sequence-number-in-class-numbers:
    label:
      en: Table sequence number for internal subarrangement or add table
      fr: Numéro de séquence de la table de sous-classement interne ou de la table de complément
    repeatable: true

  terms-of-availability: {label: {en: Terms of availability, fr: Modalités d'acquisition}, repeatable: false}

  time-period-code:
    label: {en: Time period code, fr: Code de la période de temps}
    definition:
      en: >-
        The codes of the start and the end of the period, the same code twice if one covers it. Before the
        common era, the letter gives the millennium and the digit the century; after, the letter gives the
        century and the digit the decade. A hyphen replaces an unknown digit.
      fr: >-
        Les codes du début et de la fin de la période, deux fois le même si un seul suffit. Avant J.-C.,
        la lettre donne le millénaire et le chiffre, le siècle; après J.-C., la lettre donne le siècle et
        le chiffre, la décennie. Un trait d'union remplace un chiffre inconnu.
    repeatable: true
    pattern: '(a[0\-]|[b-y][0-9\-]){2}'
    form:
      en: two codes from the table of periods, such as x5x6 or t-v-
      fr: deux codes du tableau des périodes de temps, comme x5x6 ou t-v-
    table:
      "a0": {en: Before 2999 B.C., fr: Avant 2999 av. J.-C.}
      "b0": {en: 2999-2900 B.C., fr: 2999-2900 av. J.-C.}
      "b1": {en: 2899-2800 B.C., fr: 2899-2800 av. J.-C.}
      "b2": {en: 2799-2700 B.C., fr: 2799-2700 av. J.-C.}
      "b3": {en: 2699-2600 B.C., fr: 2699-2600 av. J.-C.}
      "b4": {en: 2599-2500 B.C., fr: 2599-2500 av. J.-C.}
      "b5": {en: 2499-2400 B.C., fr: 2499-2400 av. J.-C.}
      "b6": {en: 2399-2300 B.C., fr: 2399-2300 av. J.-C.}
      "b7": {en: 2299-2200 B.C., fr: 2299-2200 av. J.-C.}
      "b8": {en: 2199-2100 B.C., fr: 2199-2100 av. J.-C.}
      "b9": {en: 2099-2000 B.C., fr: 2099-2000 av. J.-C.}
      "c0": {en: 1999-1900 B.C., fr: 1999-1900 av. J.-C.}
      "c1": {en: 1899-1800 B.C., fr: 1899-1800 av. J.-C.}
      "c2": {en: 1799-1700 B.C., fr: 1799-1700 av. J.-C.}
      "c3": {en: 1699-1600 B.C., fr: 1699-1600 av. J.-C.}
      "c4": {en: 1599-1500 B.C., fr: 1599-1500 av. J.-C.}
      "c5": {en: 1499-1400 B.C., fr: 1499-1400 av. J.-C.}
      "c6": {en: 1399-1300 B.C., fr: 1399-1300 av. J.-C.}
      "c7": {en: 1299-1200 B.C., fr: 1299-1200 av. J.-C.}
      "c8": {en: 1199-1100 B.C., fr: 1199-1100 av. J.-C.}
      "c9": {en: 1099-1000 B.C., fr: 1099-1000 av. J.-C.}
      "d0": {en: 999-900 B.C., fr: 999-900 av. J.-C.}
      "d1": {en: 899-800 B.C., fr: 899-800 av. J.-C.}
      "d2": {en: 799-700 B.C., fr: 799-700 av. J.-C.}
      "d3": {en: 699-600 B.C., fr: 699-600 av. J.-C.}
      "d4": {en: 599-500 B.C., fr: 599-500 av. J.-C.}
      "d5": {en: 499-400 B.C., fr: 499-400 av. J.-C.}
      "d6": {en: 399-300 B.C., fr: 399-300 av. J.-C.}
      "d7": {en: 299-200 B.C., fr: 299-200 av. J.-C.}
      "d8": {en: 199-100 B.C., fr: 199-100 av. J.-C.}
      "d9": {en: 99-1 B.C., fr: 99-1 av. J.-C.}
      "e": {en: 1-99 C.E., fr: 1-99 apr. J.-C.}
      "f": {en: 100-199 C.E., fr: 100-199 apr. J.-C.}
      "g": {en: 200-299 C.E., fr: 200-299 apr. J.-C.}
      "h": {en: 300-399 C.E., fr: 300-399 apr. J.-C.}
      "i": {en: 400-499 C.E., fr: 400-499 apr. J.-C.}
      "j": {en: 500-599 C.E., fr: 500-599 apr. J.-C.}
      "k": {en: 600-699 C.E., fr: 600-699 apr. J.-C.}
      "l": {en: 700-799 C.E., fr: 700-799 apr. J.-C.}
      "m": {en: 800-899 C.E., fr: 800-899 apr. J.-C.}
      "n": {en: 900-999 C.E., fr: 900-999 apr. J.-C.}
      "o": {en: 1000-1099 C.E., fr: 1000-1099 apr. J.-C.}
      "p": {en: 1100-1199 C.E., fr: 1100-1199 apr. J.-C.}
      "q": {en: 1200-1299 C.E., fr: 1200-1299 apr. J.-C.}
      "r": {en: 1300-1399 C.E., fr: 1300-1399 apr. J.-C.}
      "s": {en: 1400-1499 C.E., fr: 1400-1499 apr. J.-C.}
      "t": {en: 1500-1599 C.E., fr: 1500-1599 apr. J.-C.}
      "u": {en: 1600-1699 C.E., fr: 1600-1699 apr. J.-C.}
      "v": {en: 1700-1799 C.E., fr: 1700-1799 apr. J.-C.}
      "w": {en: 1800-1899 C.E., fr: 1800-1899 apr. J.-C.}
      "x": {en: 1900-1999 C.E., fr: 1900-1999 apr. J.-C.}
      "y": {en: 2000-2099 C.E., fr: 2000-2099 apr. J.-C.}

  transcribing-agency:
    label: {en: Transcribing agency, fr: Organisme qui a effectué la transcription}
    repeatable: false

  udc-number:
    label: {en: Universal Decimal Classification number, fr: Indice de la Classification décimale universelle}
    repeatable: false

  volumes-of-call-number:
    label: {en: Volumes/dates to which call number applies, fr: Volumes/dates auxquels s'applique la cote}
    definition:
      en: Given only when part of the series is shelved under another number.
      fr: Ne s'emploie que si une partie de la collection est rangée sous une autre cote.
    repeatable: false

code_sets:
  sequence-of-statements:
    "#":
      en: Not applicable/No information provided/Earliest
      fr: Sans objet/Aucune information fournie/Première
      machine_translated: true
    "2": {en: Intervening, fr: Intermédiaire, machine_translated: true}
    "3": {en: Current/latest, fr: Actuelle/La plus récente, machine_translated: true}

  series-call-number:
    "0": {en: No series involved, fr: Aucune collection, machine_translated: true}
    "1": {en: Main series, fr: Collection principale}
    "2": {en: Subseries, fr: Sous-collection, machine_translated: true}
    "3": {en: Sub-subseries, fr: Sous-sous-collection, machine_translated: true}

  source-of-class-number:
    "0": {en: Assigned by LC, fr: Attribué par la LC}
    "4": {en: Assigned by agency other than LC, fr: Attribué par un organisme autre que la LC}
