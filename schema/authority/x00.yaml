# yaml-language-server: $schema=../metaschema.json
family: X00
use: subdivided-heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: >-
    Names of persons and families, alone or followed by a title or by subject subdivisions. The same parts
    serve in the heading (100), its variants (400), related headings (500) and equivalents in other files
    (700). A name inside a subject phrase makes a topical term (X50).
  fr: >-
    Noms de personnes et de familles, seuls ou suivis d'un titre ou de subdivisions de sujet. Les mêmes
    éléments servent dans la vedette (100), ses variantes (400), les vedettes apparentées (500) et les
    équivalents d'autres fichiers (700). Un nom inclus dans une expression de sujet forme un nom commun
    (X50).
fields:
  "100":
    label: {en: Heading - Personal name, fr: Vedette - Nom de personne}
    definition:
      en: >-
        The person or family that the record is about, under the name chosen for the catalogue. With a title
        in $t, the record stands for one of that person's works instead. In a reference record, the field
        holds a form that is not used.
      fr: >-
        Personne ou famille qui fait l'objet de la notice, sous le nom retenu pour le catalogue. Avec un
        titre en $t, la notice représente plutôt une de ses œuvres. Dans une notice de renvoi, la zone
        contient une forme non retenue.
    repeatable: false
  "400":
    label: {en: See from tracing - Personal name, fr: Rappel de renvoi « voir » - Nom de personne}
    definition:
      en: >-
        A personal or family name that is not used, such as a birth name, a fuller form or another
        spelling. Whoever searches for it is sent to the heading in 1XX.
      fr: >-
        Nom de personne ou de famille non retenu, par exemple un nom de naissance, une forme plus complète
        ou une autre graphie. Un renvoi « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
    indicator1: {label: {en: Type of personal name element, fr: Type de vedette de nom de personne}}
  "500":
    label: {en: See also from tracing - Personal name, fr: Rappel de renvoi « voir aussi » - Nom de personne}
    definition:
      en: >-
        A personal or family name that is a heading in its own right and is related to the one in 1XX,
        such as a pseudonym, a member of a group or the author of a source work. A mere variant goes in
        400.
      fr: >-
        Nom de personne ou de famille qui est une vedette à part entière, apparentée à celle de la zone
        1XX, par exemple un pseudonyme, un membre d'un groupe ou l'auteur d'une œuvre source. Une simple
        variante va en 400.
    repeatable: true
  "700":
    label:
      en: Established heading linking entry - Personal name
      fr: Liaison des vedettes établies - Nom de personne
    definition:
      en: >-
        A personal or family name that stands for the same thing as the 1XX, usually in another thesaurus or
        file and often in another language. The second indicator says which.
      fr: >-
        Nom de personne ou de famille qui désigne la même chose que la zone 1XX, d'ordinaire dans un autre
        thésaurus ou fichier et souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: type-of-personal-name-in-headings}
indicator2:
  - {use: undefined-in-authority-headings, only: ["100", "400", "500"]}
  - {use: thesaurus-of-link, only: ["700"]}
subfields:
  "a": {use: personal-name}
  "b":
    use: numeration
  "c": {use: titles-with-name}
  "d": {use: dates-associated-with-name}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "i":
    - {use: tracing-information, only: ["400", "500"]}
    - {use: link-information, only: ["700"]}
  "j":
    use: attribution-qualifier
    history:
      - {year: 2000, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-number-of-work}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "q":
    use: fuller-form-of-name
  "r": {use: key-for-music}
  "s": {use: version-in-headings}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["700"]}
  "v":
    - {use: form-subdivision, only: ["100", "400", "500"]}
    - {use: form-subdivision-in-links, only: ["700"]}
  "w":
    - {use: tracing-control, only: ["400", "500"]}
    - {use: link-control, only: ["700"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["500", "700"]}
  "1": {use: real-world-object-uri, only: ["500", "700"]}
  "2": {use: source-of-link, only: ["700"]}
  "3": {use: authority-number-in-subfield-3}
  "4":
    - {use: tracing-relationship, only: ["400", "500"]}
    - {use: link-relationship-in-headings, only: ["700"]}
  "5": {use: institution, only: ["400", "500", "700"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["700"]}
  - {use: numeration-goes-with-forename}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - no-mark-before-subdivision
  - space-between-personal-initials
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["400"]}
  - {use: see-also-reference-words, only: ["500"]}
  - {use: heading-link-words, only: ["700"]}
  - {use: order-in-heading-links, only: ["700"]}
examples:
  - fields: "100 1#$aMontgomery, L. M.$q(Lucy Maud),$d1874-1942"
    comment:
      en: A surname, with initials spelled out in $q.
      fr: Un nom de famille, avec des initiales développées en $q.
  - fields: "100 1#$aHémon, Louis,$d1880-1913.$tMaria Chapdelaine"
    comment:
      en: With a title, the heading stands for the work.
      fr: Suivie d'un titre, la vedette représente l'œuvre.
    lang: fr
  - fields: "100 0#$aLouis$bXIV,$croi de France,$d1638-1715"
    comment: {en: "A forename, with its numeral and title.", fr: "Un prénom, avec son chiffre et son titre."}
    lang: fr
  - fields: "100 3#$aMolson family"
    comment: {en: A whole family., fr: Toute une famille.}
  - fields: "100 1#$aChopin, Frédéric,$d1810-1849.$tSonatas,$mpiano,$nno. 2, op. 35,$rB♭ minor"
    comment:
      en: A musical work, with its medium, numbers and key.
      fr: Une œuvre musicale, avec son médium d'exécution, ses numéros et sa tonalité.
  - fields: "400 1#$aMontgomery, Lucy Maud,$d1874-1942"
    comment:
      en: The full name leads to the heading, which has initials.
      fr: Le nom au long renvoie à la vedette, qui porte des initiales.
  - fields: ["400 1#$aKirouac, Conrad,$d1885-1944", "100 0#$aMarie-Victorin,$cfrère,$d1885-1944"]
    comment:
      en: A birth name leads to a name in religion. Each field's indicator describes its own form.
      fr: Un nom de naissance renvoie à un nom en religion. L'indicateur de chaque zone décrit sa propre forme.
    lang: fr
  - fields: "400 0#$aRoi-Soleil,$d1638-1715"
    comment: {en: A byname in direct order., fr: Un surnom en ordre direct.}
    lang: fr
  - fields: "400 3#$aHapsburg, House of"
    comment: {en: Another spelling of a dynasty's name., fr: Une autre graphie du nom d'une dynastie.}
  - fields: ["400 1#$wnne$aMunro, Alice,$d1931-", "100 1#$aMunro, Alice,$d1931-2024"]
    comment:
      en: Code e in $w/2 marks the former heading, from before the date of death was added.
      fr: Le code e en $w/2 signale l'ancienne vedette, antérieure à l'ajout de la date de décès.
  - "500 1#$wr$iReal identity:$aDodgson, Charles Lutwidge,$d1832-1898"
  - fields: "500 3#$aPapineau (Famille)"
    comment: {en: "In the record for a person, the family.", fr: "Dans la notice d'une personne, sa famille."}
    lang: fr
  - "700 05$aJoan,$cof Arc, Saint,$d1412-1431"
  - "700 06$aJeanne,$cd'Arc, sainte,$d1412-1431"
