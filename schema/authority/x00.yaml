# yaml-language-server: $schema=../metaschema.json
family: X00
use: subdivided-heading
label: {en: Personal names, fr: Noms de personnes, machine_translated: true}
definition:
  en: >-
    Names of persons and families, alone or followed by a title or by subject subdivisions. The same parts
    serve in the heading (100), its variants (400), related headings (500) and equivalents in other files
    (700).
  fr: >-
    Noms de personnes et de familles, seuls ou suivis d'un titre ou de subdivisions de sujet. Les mêmes
    éléments servent dans la vedette (100), ses variantes (400), les vedettes apparentées (500) et les
    équivalents d'autres fichiers (700).
fields:
  "100":
    label: {en: Heading - Personal name, fr: Vedette - Nom de personne}
    definition:
      en: >-
        The person or family that the record is about, under the name chosen for the catalogue. With a
        title in $t, the record stands for one of that person's works instead.
      fr: >-
        Personne ou famille qui fait l'objet de la notice, sous le nom retenu pour le catalogue. Avec un
        titre en $t, la notice représente plutôt une de ses œuvres.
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
        A personal or family name that stands for the same thing as the 1XX in another thesaurus or file,
        often one in another language. The second indicator says which.
      fr: >-
        Nom de personne ou de famille qui désigne la même chose que la zone 1XX dans un autre thésaurus ou
        fichier, souvent d'une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1:
  - {use: type-of-name-in-headings, only: ["100", "500", "700"]}
  - only: ["400"]
    label: {en: Type of personal name element, fr: Type de vedette de nom de personne}
    definition:
      en: >-
        How the name begins: with a forename or phrase in direct order, with a surname, or as the name of
        a family.
      fr: >-
        Premier élément du nom : un prénom ou une expression en ordre direct, un nom de famille inversé,
        ou le nom d'une famille.
    codes:
      "0": {en: Forename, fr: Prénom}
      "1":
        label: {en: Surname, fr: Nom de famille}
        history:
          - year: 1996
            change: redefined
            was: {label: {en: Single surname, fr: Nom de famille simple, machine_translated: true}}
      "2":
        label: {en: Multiple surname, fr: Nom de famille composé}
        history:
          - {year: 1996, change: obsolete}
      "3": {en: Family name, fr: Nom d'une famille}
indicator2:
  - {use: formerly-nonfiling, only: ["100", "400", "500"]}
  - {use: thesaurus, only: ["700"]}
subfields:
  "a": {use: personal-name}
  "b":
    use: numeration
    definition:
      en: The ordinal of a monarch, pope or the like; only in a name entered under forename.
      fr: Numéro d'ordre d'un souverain, d'un pape, etc.; seulement dans un nom entré au prénom.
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
    definition:
      en: Relates an unknown artist to the one named, as in Follower of or School of.
      fr: Rattache un artiste inconnu à celui qui est nommé, par exemple « Disciple de » ou « École de ».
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
    definition:
      en: The names that initials stand for, in parentheses.
      fr: Noms que représentent les initiales, entre parenthèses.
  "r": {use: key-for-music}
  "s": {use: version-made-repeatable}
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
  "2": {use: source-of-heading, only: ["700"]}
  "3": {use: former-authority-number}
  "4":
    - {use: tracing-relationship, only: ["400", "500"]}
    - {use: link-relationship, only: ["700"]}
  "5": {use: institution, only: ["400", "500", "700"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["700"]}
  - {use: numeration-goes-with-forename}
conventions: [no-final-period]
examples:
  - "100 1#$aMontgomery, L. M.$q(Lucy Maud),$d1874-1942"
  - "100 1#$aHémon, Louis,$d1880-1913.$tMaria Chapdelaine"
  - "400 1#$aMontgomery, Lucy Maud,$d1874-1942"
  - "400 1#$aKirouac, Conrad,$d1885-1944"
  - "500 1#$wr$iReal identity:$aDodgson, Charles Lutwidge,$d1832-1898"
  - "500 3#$aPapineau (Famille)"
  - "700 05$aJoan,$cof Arc, Saint,$d1412-1431"
  - "700 06$aJeanne,$cd'Arc, sainte,$d1412-1431"
